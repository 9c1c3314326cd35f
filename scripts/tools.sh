# Sourced by the other scripts: finds, and on Debian installs, the tools that they need.

display_packages=(xvfb xauth libgl1-mesa-dri libglx-mesa0 libgl1 libegl1
    libxrandr2 libxcursor1 libxinerama1 libxi6 libxxf86vm1)

has() {
    command -v "$1" >/dev/null 2>&1
}

has_jdk() {
    local version
    version=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1) && [[ $version =~ javac\ ([0-9]+) ]] &&
        ((BASH_REMATCH[1] >= 17))
}

has_display_tools() {
    has xvfb-run || return 1
    has dpkg-query || return 0
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "${display_packages[@]}" 2>/dev/null | grep -cx installed) -ge \
        ${#display_packages[@]} ]]
}

has_jemalloc() {
    [[ $(PATH=$PATH:/sbin ldconfig -p 2>/dev/null) == *libjemalloc.so.2* ]]
}

# Takes any of: java, mvn, gradle, git, glslang, jemalloc, display.
require() {
    local packages=() names="" tool
    for tool in "$@"; do
        case $tool in
        java) has_jdk || { packages+=(default-jdk) && names+=", a JDK (17 or later)"; } ;;
        mvn) has mvn || { packages+=(maven) && names+=", Maven"; } ;;
        gradle) has gradle || { packages+=(gradle) && names+=", Gradle"; } ;;
        git) has git || { packages+=(git) && names+=", Git"; } ;;
        glslang) has glslangValidator || { packages+=(glslang-tools) && names+=", glslangValidator"; } ;;
        jemalloc) has_jemalloc || { packages+=(libjemalloc2) && names+=", jemalloc"; } ;;
        display) has_display_tools || { packages+=("${display_packages[@]}") && names+=", Xvfb and Mesa"; } ;;
        esac
    done
    [[ -n $names ]] || return 0

    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
    if ! has apt-get || ! has "${as_root[0]}"; then
        echo "Missing: ${names#, }. Install that and run this again; on Debian: apt-get install ${packages[*]}" >&2
        exit 1
    fi
    echo "Installing ${names#, }..." >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${packages[@]}" >&2
    if [[ " $* " == *" java "* ]] && ! has_jdk; then
        echo "The default JDK is older than 17. Install a newer one and set JAVA_HOME." >&2
        exit 1
    fi
}

on_virtual_display() {
    # Some versions of xvfb-run merge the command's errors into its output, so they get a descriptor of their own.
    # The variable keeps GLFW from trying Wayland first, and complaining.
    # A server that resets when its last client leaves refuses one that comes just then.
    XDG_SESSION_TYPE=x11 xvfb-run -a -s '-screen 0 1920x1080x24 -noreset' sh -c 'exec "$@" 2>&4' sh "$@" 4>&2
}
