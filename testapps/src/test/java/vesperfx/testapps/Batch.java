package vesperfx.testapps;

/** Runs the program once for each of its arguments, which is a command line. A new JVM for each would be slow. */
final class Batch {
    private Batch() {}

    public static void main(String[] commands) {
        for (String command : commands) {
            int status = Main.execute(command.split(" "));
            if (status != 0) {
                System.err.println("That was: " + command);
                System.exit(status);
            }
        }
        System.exit(0);
    }
}
