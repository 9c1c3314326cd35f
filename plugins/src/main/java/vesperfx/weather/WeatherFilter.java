package vesperfx.weather;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Renderer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/** The base of the weather's filters. Those of one viewport share its {@link Shelter} and its light. */
public abstract class WeatherFilter extends SurfaceFilter {
    private @Nullable WeatherView weather;

    /** For the library's own features. The definition's path starts at their folders. */
    protected WeatherFilter(String name, Stage stage, String definition, Input input) {
        super(name, stage, "VesperFX/MatDefs/" + definition, input);
        own(this::leave);
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        if (!enabled && weather != null) {
            weather.dropMap();
        }
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        require(view.renderManager().getRenderer());
        weather = WeatherView.join(view);
    }

    /** Has the map of what stands still, from straight above, brought up to date before this frame's scene. */
    protected final void expectGroundCover() {
        weather().expectGroundMap();
    }

    /** Gives a material that map, as the three parameters of {@code Cover.glsllib}, by their names. */
    protected final void bindGroundCover(Material material, String depth, String place, String lean) {
        weather().groundMap().applyTo(material, depth, place, lean);
    }

    /** Sets the parameters of {@code Haze.glsllib}, for the haze that the rain lays over this frame. */
    protected final void bindRainHaze(Material material) {
        RainLayersFilter hazer = weather().hazer;
        Parameters.setFloat(material, "Haze", hazer == null ? 0 : hazer.getHaze());
        material.setBoolean("UnderSky", weather().isUnderSky());
    }

    /** Stores the colour that the rain's haze will give the sky in this frame, and in w the share that it takes. */
    protected final Vector4f overcast(Vector4f store) {
        RainLayersFilter hazer = weather().hazer;
        return hazer == null ? store.zero() : hazer.overcastToCome(store);
    }

    /** Checks for further capabilities. */
    void require(Renderer renderer) {}

    /** Frees the maps that this filter has for itself. */
    void releaseMaps() {}

    final WeatherView weather() {
        return requireNonNull(weather);
    }

    private void leave() {
        if (weather != null) {
            releaseMaps();
            weather.leave();
            weather = null;
        }
    }
}
