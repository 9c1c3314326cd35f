package vesperfx.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Setting;
import vesperfx.core.internal.setting.Settings;

/** Tests an object's bean properties from the declarations of its settings. */
public final class SettingChecks {
    private SettingChecks() {}

    /** Each setter takes a legal value, and refuses the others by name and range. The values end as they were. */
    public static void checkSetters(Object bean, Settings settings) {
        for (Setting<?> setting : settings.list()) {
            Object original = setting.get();
            Object legal = another(setting);
            set(bean, setting, legal);
            for (Object illegal : illegal(setting)) {
                assertThatThrownBy(() -> set(bean, setting, illegal))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContainingAll(setting.name(), setting.rule());
            }
            assertThat(call(bean, (setting instanceof BooleanSetting ? "is" : "get") + setting.name()))
                    .isEqualTo(legal);
            set(bean, setting, original);
        }
    }

    /** Gives every setting a value that it did not have. */
    public static void changeAll(Object bean, Settings settings) {
        settings.list().forEach(setting -> set(bean, setting, another(setting)));
    }

    public static List<Object> values(Settings settings) {
        return settings.list().stream().<Object>map(Setting::get).toList();
    }

    private static Object another(Setting<?> setting) {
        if (setting instanceof FloatSetting number) {
            return FastMath.interpolateLinear(
                    0.37f, number.range().sliderMin(), number.range().sliderMax());
        } else if (setting instanceof BooleanSetting flag) {
            return !flag.get();
        } else if (setting instanceof IntSetting count) {
            return Math.round(FastMath.interpolateLinear(
                    0.37f, count.range().min(), count.range().sliderMax()));
        } else if (setting instanceof ChoiceSetting<?> choice) {
            return choice.next();
        }
        return setting instanceof ColorSetting ? Props.rgb(0.2f, 0.7f, 0.4f) : new Vector3f(0, 0, -1);
    }

    private static List<Object> illegal(Setting<?> setting) {
        if (setting instanceof FloatSetting number) {
            Range range = number.range();
            return List.of(
                    Float.NaN,
                    Float.POSITIVE_INFINITY,
                    Float.NEGATIVE_INFINITY,
                    Math.nextDown(range.min()),
                    Math.nextUp(range.max()));
        } else if (setting instanceof BooleanSetting) {
            return List.of();
        } else if (setting instanceof IntSetting count) {
            return List.of((int) count.range().min() - 1, (int) count.range().max() + 1);
        } else if (setting instanceof ChoiceSetting<?>) {
            return Collections.singletonList(null);
        } else if (setting instanceof ColorSetting) {
            return Arrays.asList(
                    null, Props.rgb(Float.NaN, 0, 0), Props.rgb(0, -1, 0), Props.rgb(0, 0, Float.POSITIVE_INFINITY));
        }
        return Arrays.asList(null, Vector3f.NAN, Vector3f.POSITIVE_INFINITY);
    }

    private static void set(Object bean, Setting<?> setting, Object value) {
        assertThat(call(bean, "set" + setting.name(), value))
                .as("a setter returns nothing")
                .isNull();
    }

    private static Object call(Object bean, String name, Object... arguments) {
        Method method = Arrays.stream(bean.getClass().getMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow(() -> new AssertionError(bean.getClass() + " has no public " + name));
        try {
            return method.invoke(bean, arguments);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
