package vesperfx.testapps.apps;

import static java.util.Objects.requireNonNull;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.material.TranslucencyControl;
import vesperfx.material.TranslucencyFilter;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Sculpture;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A hand with its bones, wax and jade against the light; or a model as one of them. */
final class TranslucencyApp implements TestApp {
    @Override
    public void start(Show show) {
        Sitting sitting = new Sitting(show, TranslucencyApp::stillLife);
        sitting.light(20, 160);
        sitting.key.setColor(sitting.key.getColor().mult(1.2f));
        show.present(new TranslucencyFilter());
        TranslucencyControl shown = new TranslucencyControl();
        if (sitting.ours instanceof Node things && show.model() == null) {
            shown.setColorDistance(0.011f);
            things.getChild("hand").addControl(shown);
            things.getChild("candle").addControl(TranslucencyControl.wax());
            things.getChild("sculpture").addControl(TranslucencyControl.jade());
        } else {
            sitting.ours.addControl(shown);
            Map<String, TranslucencyControl> kinds = new LinkedHashMap<>();
            kinds.put("flesh", new TranslucencyControl());
            kinds.put("wax", TranslucencyControl.wax());
            kinds.put("jade", TranslucencyControl.jade());
            kinds.put("leaves", TranslucencyControl.leaves());
            show.choose(
                    "Kind",
                    List.copyOf(kinds.keySet()),
                    "flesh",
                    name -> SettingsAccess.of(shown).copy(SettingsAccess.of(requireNonNull(kinds.get(name)))));
        }
        show.offer(SettingsAccess.of(shown).list(), () -> {});
    }

    private static Node stillLife(AssetManager assets) {
        Node things = new Node("still life");
        things.attachChild(hand(Car.paint(assets, new ColorRGBA(0.7f, 0.42f, 0.32f, 1), 0.6f))
                .move(-0.04f, 0.04f, 0));
        Geometry candle = Car.rounded(
                new Vector3f(0.028f, 0.085f, 0.028f),
                0.45f,
                32,
                Car.paint(assets, new ColorRGBA(0.85f, 0.78f, 0.6f, 1), 0.4f));
        candle.setName("candle");
        things.attachChild(candle.move(0.07f, 0.085f, 0));
        Geometry knot = Sculpture.build(assets, 20_000);
        knot.setMaterial(Car.paint(assets, new ColorRGBA(0.14f, 0.4f, 0.2f, 1), 0.2f));
        things.attachChild(knot.scale(0.075f).move(0.01f, -0.14f, 0));
        return things;
    }

    private static Node hand(Material skin) {
        Node hand = new Node("hand");
        hand.attachChild(Car.rounded(new Vector3f(0.044f, 0.045f, 0.012f), 0.7f, 32, skin));
        for (int i = 0; i < 5; i++) {
            Node finger = new Node("finger");
            float length = i == 4 ? 0.034f : 0.05f - 0.006f * Math.abs((float) i - 1.8f);
            finger.attachChild(Car.rounded(new Vector3f(0.0095f, length, 0.008f), 0.75f, 20, skin)
                    .move(0, 0.025f + length, 0));
            for (int joint = 0; joint < 4; joint++) {
                Geometry bone = Car.rounded(new Vector3f(0.0035f, 0.27f * length, 0.003f), 0.6f, 8, skin);
                TranslucencyControl.setBone(bone, true);
                finger.attachChild(bone.move(0, 0.025f + length * (0.6f * (float) joint - 0.2f), 0));
            }
            hand.attachChild(finger.move(0.014f * ((float) i - 2), i == 4 ? -0.025f : 0, 0)
                    .rotate(0, 0, i == 4 ? -0.55f : 0.16f * (1.8f - (float) i)));
        }
        return hand;
    }
}
