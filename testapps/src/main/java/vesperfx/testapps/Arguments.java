package vesperfx.testapps;

import com.jme3.math.Vector3f;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vesperfx.core.internal.setting.Settings;
import vesperfx.core.internal.setting.VectorSetting;
import vesperfx.testapps.shell.UsageException;

/** Parses the compound values of the command line. */
final class Arguments {
    private static final int LARGEST_SIDE = 8192;
    private static final Pattern SIZE = Pattern.compile("(\\d{1,5})[xX×](\\d{1,5})");

    private Arguments() {}

    static int[] size(String text) {
        Matcher matcher = SIZE.matcher(text.trim());
        if (matcher.matches()) {
            int width = Integer.parseInt(matcher.group(1));
            int height = Integer.parseInt(matcher.group(2));
            if (Math.min(width, height) >= 1 && Math.max(width, height) <= LARGEST_SIDE) {
                return new int[] {width, height};
            }
        }
        throw new UsageException("--size must be WxH, each from 1 to " + LARGEST_SIDE + ", but was '" + text + "'");
    }

    static Vector3f point(String option, String text) {
        VectorSetting point = new Settings().vector(option, Vector3f.ZERO, "world units");
        try {
            point.parse(text.replace('\u2212', '-')); // the typeset minus, as pasted from a document
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
        return point.get();
    }
}
