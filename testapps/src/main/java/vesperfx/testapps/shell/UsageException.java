package vesperfx.testapps.shell;

/** A problem with what the user asked for. It is reported in one line, with no stack trace. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    public UsageException(String message, Throwable cause) {
        super(message, cause);
    }
}
