package vesperfx.testapps;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Keeps the engine's chatter off the terminal, so that an error is one line. The library's warnings still show. */
final class QuietLog extends Handler {
    private QuietLog() {}

    static void install() {
        if (System.getProperty("java.util.logging.config.file") == null) {
            LogManager.getLogManager().reset();
            Logger.getLogger("").setLevel(Level.WARNING);
            Logger.getLogger("").addHandler(new QuietLog());
        }
    }

    @Override
    public void publish(LogRecord entry) {
        if (String.valueOf(entry.getLoggerName()).startsWith("vesperfx")) {
            System.err.println("warning: " + entry.getMessage());
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
