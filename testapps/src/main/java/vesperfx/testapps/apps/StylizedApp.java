package vesperfx.testapps.apps;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.shader.VarType;
import java.util.List;
import vesperfx.core.internal.Parameters;
import vesperfx.material.Stylized;
import vesperfx.testapps.scenes.Bust;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A head or a model with half-Lambert shading and a rim. */
final class StylizedApp implements TestApp {
    @Override
    public void start(Show show) {
        Sitting sitting = new Sitting(show, Bust::build);
        sitting.light(25, 75);
        List<Material> materials = Sitting.converting(() -> Stylized.apply(show.assets(), sitting.ours));
        new MaterialSliders(materials)
                .flag("HalfLambert")
                .flag("Normalized")
                .number("Shininess", 1, 256)
                .number("RimPower", 1, 8)
                .number("ShadowReach", 0, 1)
                .offer(show);
        Vector3f[] cube = {
            new Vector3f(0.05f, 0.15f, 0.5f), new Vector3f(0.3f, 0.15f, 0.05f), new Vector3f(0.25f, 0.3f, 0.4f),
            new Vector3f(0.05f, 0.12f, 0.03f), new Vector3f(0.1f, 0.1f, 0.1f), new Vector3f(0.4f, 0.4f, 0.5f)
        };
        show.choose(
                "Ambient",
                List.of("probe", "cube"),
                "probe",
                name -> materials.forEach(material -> Parameters.set(
                        material, "AmbientCube", VarType.Vector3Array, name.equals("cube") ? cube : null)));
    }
}
