package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static vesperfx.contract.FilterPictures.HEIGHT;
import static vesperfx.contract.FilterPictures.WIDTH;
import static vesperfx.contract.FilterPictures.assertAlone;
import static vesperfx.contract.FilterPictures.first;
import static vesperfx.contract.FilterPictures.staged;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.util.SkyFactory;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Gl;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** Items 8 to 13: a filter cleans up, checks its input, can be saved, and fails clearly. */
final class FilterManners {
    private static final List<Caps> OPTIONAL = List.of(
            Caps.GLSL150,
            Caps.DepthTexture,
            Caps.FloatColorBufferRGBA,
            Caps.FloatTexture,
            Caps.FrameBufferBlit,
            Caps.FrameBufferMRT,
            Caps.GeometryShader,
            Caps.MeshInstancing,
            Caps.TesselationShader,
            Caps.TextureArray,
            Caps.TextureMultisample);

    private FilterManners() {}

    static void leavesNoTrace(FilterSubject subject) {
        Rig rig = staged(subject.props(), WIDTH, HEIGHT);
        FilterPostProcessor filters = rig.filters();
        Pixels bare = rig.frame(0);
        List<Object> before = stateOf(rig);
        Filter filter = subject.make().get();
        filters.addFilter(filter);
        for (Runnable end : List.<Runnable>of(() -> filter.setEnabled(false), () -> filters.removeFilter(filter))) {
            filter.setEnabled(true);
            first(subject, rig);
            end.run();
            assertThat(rig.frame(0).minus(bare).max()).isZero();
            assertThat(stateOf(rig)).isEqualTo(before);
        }

        Rig early = staged(subject.props(), WIDTH, HEIGHT);
        early.filters(filter);
        filter.setEnabled(false);
        assertThat(early.frame(0).minus(bare).max())
                .as("disabled before the first frame")
                .isZero();
    }

    static void leaksNothing(FilterSubject subject) {
        Rig rig = staged(subject.props(), 32, 24);
        FilterPostProcessor filters = rig.filters();
        GlObjects made = new GlObjects();
        Set<Object> processors = Collections.newSetFromMap(new IdentityHashMap<>());
        long[] counts = new long[50];
        for (int round = 0; round < counts.length; round++) {
            // With a stock filter after it, the subject has to hand the picture on.
            Filter stock = new ColorOverlayFilter();
            List<Runnable> steps = List.of(
                    () -> Stream.of(subject.make().get(), subject.make().get(), stock)
                            .forEach(filters::addFilter),
                    () -> rig.resize(40, 30),
                    () -> rig.resize(32, 24),
                    () -> List.copyOf(filters.getFilterList()).forEach(filters::removeFilter));
            for (Runnable step : steps) {
                step.run();
                stepInRound(rig, round, 0);
                processors.add(GlObjects.field(filters, "renderFrameBuffer"));
                processors.add(filters.getFilterTexture().getImage());
                counts[round] = made.live(Object.class)
                        .filter(object -> !processors.contains(object))
                        .count();
            }
        }
        assertThat(counts).containsOnly(counts[0]);
    }

    /** The first round of a search for leaks fills its pixels. The rest must leave as much as it did. */
    static void stepInRound(Rig rig, int round, float tpf) {
        if (round == 0) {
            rig.step(tpf);
        } else {
            rig.stepBlindly(tpf);
        }
    }

    static void checksItsSettings(FilterSubject subject) {
        SceneFilter filter = subject.make().get();
        SettingChecks.checkSetters(filter, SettingsAccess.of(filter));
        Rig rig = staged(subject.props(), WIDTH, HEIGHT);
        rig.filters(filter);
        assertAlone(subject, first(subject, rig));
        SettingChecks.checkSetters(filter, SettingsAccess.of(filter));

        SettingChecks.changeAll(filter, SettingsAccess.of(filter));
        SceneFilter early = subject.make().get();
        SettingChecks.changeAll(early, SettingsAccess.of(early));
        Rig other = staged(subject.props(), WIDTH, HEIGHT);
        other.filters(early);
        assertThat(first(subject, rig).minus(first(subject, other)).max())
                .as("set late against set early")
                .isZero();
    }

    static void survivesSaving(FilterSubject subject) throws IOException {
        SceneFilter filter = subject.make().get();
        Rig rig = staged(subject.props(), WIDTH, HEIGHT);
        FilterPostProcessor filters = rig.filters(filter);
        rig.step(0);
        Rig other = staged(subject.props(), WIDTH, HEIGHT);
        // On the class path, and loaded as the jME SDK's games do.
        String name = subject.type().getSimpleName() + ".j3f";
        BinaryExporter.getInstance().save(filters, new File("target/test-classes", name));
        other.viewPort.addProcessor(rig.assets.loadFilter(name));
        assertAlone(subject, first(subject, other));

        SettingChecks.changeAll(filter, SettingsAccess.of(filter));
        SceneFilter loaded = BinaryExporter.saveAndLoad(rig.assets, filter);
        assertThat(SettingChecks.values(SettingsAccess.of(loaded)))
                .isEqualTo(SettingChecks.values(SettingsAccess.of(filter)));
    }

    static void survivesEmptiness(FilterSubject subject) {
        Rig rig = FilterPictures.stage(subject.props(), Rig.offscreen(WIDTH, HEIGHT, true));
        rig.exactFilters(subject.make().get());
        Spatial sky = SkyFactory.createSky(rig.assets, Props.pattern(0, 0, 1), SkyFactory.EnvMapType.EquirectMap);
        for (Runnable change :
                List.<Runnable>of(() -> {}, rig.root::detachAllChildren, () -> rig.root.attachChild(sky))) {
            change.run();
            for (float tpf : new float[] {0, 10, Rig.TPF}) {
                assertThat(rig.frame(tpf).mean()).isFinite();
            }
        }
    }

    static void namesWhatIsMissing(FilterSubject subject) {
        Set<Caps> caps = Gl.renderer().getCaps();
        for (Caps missing : OPTIONAL) {
            Rig rig = staged(subject.props(), WIDTH, HEIGHT);
            rig.filters(subject.make().get());
            boolean had = caps.remove(missing);
            Pixels picture;
            try {
                picture = first(subject, rig);
            } catch (UnsupportedOperationException refusal) {
                assertThat(refusal).hasMessageContaining(missing.name());
                continue;
            } finally {
                if (had) {
                    caps.add(missing);
                }
            }
            assertAlone(subject, picture);
        }
    }

    static List<Object> stateOf(Rig rig) {
        RenderManager manager = rig.renderManager;
        List<Object> state = new ArrayList<>(Arrays.asList(
                manager.getForcedMaterial(),
                manager.getForcedTechnique(),
                manager.getForcedRenderState(),
                manager.getLightFilter(),
                manager.getRenderFilter(),
                manager.getPipeline(),
                manager.isHandleTranslucentBucket(),
                List.copyOf(manager.getForcedMatParams()),
                List.copyOf(manager.getPreViews()),
                List.copyOf(manager.getMainViews()),
                List.copyOf(manager.getPostViews()),
                List.copyOf(rig.viewPort.getProcessors()),
                rig.viewPort.getOutputFrameBuffer(),
                rig.camera.getViewProjectionMatrix().clone(),
                List.of(rig.camera.getWidth(), rig.camera.getHeight(), rig.camera.getViewPortRight())));
        rig.root.depthFirstTraversal(spatial -> {
            state.add(List.of(
                    spatial,
                    spatial.getNumControls(),
                    spatial.getLocalLightList().size(),
                    spatial.getQueueBucket()));
            state.add(List.copyOf(spatial.getLocalMatParamOverrides()));
            if (spatial instanceof Geometry geometry) {
                Material material = geometry.getMaterial();
                state.add(Arrays.asList(material, material.getParams().toString(), material.getActiveTechnique()));
                state.add(Set.copyOf(material.getMaterialDef().getTechniqueDefsNames()));
            }
        });
        return state;
    }
}
