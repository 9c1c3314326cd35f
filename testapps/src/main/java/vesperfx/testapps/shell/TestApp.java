package vesperfx.testapps.shell;

/** A scene, and the lines that a game would write. */
public interface TestApp {
    void start(Show show);

    /** A test app as the gallery and the command line know it. */
    record Entry(String name, String description, TestApp app) {}
}
