package vesperfx.testapps;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** On macOS only a program's first thread may open a window, and Java runs {@code main} there only with a flag. */
final class FirstThread {
    private static final String FLAG = "-XstartOnFirstThread";
    private static final String RESTARTED = "vesperfx.restarted";

    private FirstThread() {}

    static boolean isNeeded() {
        // The launcher takes the flag out of the arguments, and leaves this variable.
        return System.getProperty("os.name").startsWith("Mac")
                && System.getenv("JAVA_STARTED_ON_FIRST_THREAD_"
                                + ProcessHandle.current().pid())
                        == null
                && !Boolean.getBoolean(RESTARTED);
    }

    /** Runs the program in a JVM that has the flag, and returns its exit code. */
    static int runAgain(String[] args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add(FLAG);
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-D" + RESTARTED + "=true", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(args));
        try {
            Process child = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
            return child.waitFor();
        } catch (IOException | InterruptedException e) {
            System.err.println("error: cannot start Java again with " + FLAG + "; give it that flag yourself: " + e);
            return 2;
        }
    }
}
