package vesperfx.weather;

import vesperfx.core.internal.setting.Range;

/** The ranges of the settings that presets and filters share. */
final class Ranges {
    static final Range SHARE = Range.between(0, 1);
    static final Range DENSITY = Range.between(0, 1000).in("drops a cubic unit").slidingTo(40);
    static final Range FALL_SPEED =
            Range.between(0.05f, 100).in("world units a second").slidingTo(20);
    static final Range DROP_SIZE = Range.between(0.001f, 1).in("world units").slidingTo(0.04f);
    static final Range STREAK_TIME = Range.between(0, 0.2f).in("seconds").slidingTo(0.08f);
    static final Range FLUTTER = Range.between(0, 2).in("world units").slidingTo(0.5f);
    static final Range HAZE = Range.between(0, 10).in("per world unit").slidingTo(0.08f);
    static final Range SPLASH_RATE =
            Range.between(0, 1000).in("a square unit a second").slidingTo(80);
    static final Range FLASH_RATE = Range.between(0, 60).in("a minute");
    static final Range REACH = Range.between(1, 200).in("world units").slidingTo(30);

    private Ranges() {}
}
