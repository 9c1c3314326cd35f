package vesperfx.testapps.apps;

import java.util.List;
import java.util.stream.Collectors;
import vesperfx.testapps.city.NightCityApp;
import vesperfx.testapps.shell.TestApp;
import vesperfx.testapps.shell.UsageException;

/** Every test app. */
public final class Catalog {
    public static final List<TestApp.Entry> APPS = List.of(
            new TestApp.Entry("night-city", "A city in a storm, with every technique at once", new NightCityApp()),
            new TestApp.Entry("look", "A sky, shadows, occlusion and exposure in one line", new LookApp()),
            new TestApp.Entry(
                    "afterlights",
                    "A city at night, with 3,000 street lamps and moving headlights",
                    new AfterlightsApp()),
            new TestApp.Entry(
                    "adopt-lights",
                    "A street lit the stock way, made fast by one line; off is stock",
                    new AdoptLightsApp()),
            new TestApp.Entry("beams", "Beams, glow and glare in hazy air", new BeamsApp()),
            new TestApp.Entry("decals", "Paint, craters, puddles and a blob shadow; the mouse paints", new DecalsApp()),
            new TestApp.Entry(
                    "clutter",
                    "A street with litter, posters and weeds; the mouse sprays and erases",
                    new ClutterApp()),
            new TestApp.Entry("meadow", "Grass, flowers and stones on a TerrainQuad, in the wind", new MeadowApp()),
            new TestApp.Entry("rain-layers", "Rain in depth, from one filter", new RainLayersApp()),
            new TestApp.Entry(
                    "weather",
                    "A night street with an awning and a tunnel, in a storm or any other weather",
                    new WeatherApp()),
            new TestApp.Entry(
                    "wet-street",
                    "Puddles, streaks and mist in a storm; the mouse stirs the water",
                    new WetStreetApp()),
            new TestApp.Entry(
                    "rainy-glass",
                    "Drops on a window, with a wiper and their shadows; or on the lens",
                    new RainyGlassApp()),
            new TestApp.Entry("car-paint", "Cars that mirror the skyline from one read", new CarPaintApp()),
            new TestApp.Entry(
                    "progressive",
                    "A dense landscape that sheds detail with no pops and no cracks",
                    new ProgressiveApp()),
            new TestApp.Entry(
                    "herd", "1,600 dense statues from one set of buffers; the mouse adds and removes", new HerdApp()),
            new TestApp.Entry(
                    "streaming",
                    "A flight over a landscape that comes from the disk, under a budget",
                    new StreamingApp()),
            new TestApp.Entry(
                    "governor", "A stormy street that gives up detail to hold its frame time", new GovernorApp()),
            new TestApp.Entry("sky", "A day in a minute over the mountains, with clouds and a storm", new SkyApp()),
            new TestApp.Entry("fog", "Fog in a valley, in the colour of the sky", new FogApp()),
            new TestApp.Entry("soft-particles", "Stock smoke with no hard cuts, or as balls", new SoftParticlesApp()),
            new TestApp.Entry(
                    "occlusion", "Ambient occlusion in a room: also alone, and beside stock's", new OcclusionApp()),
            new TestApp.Entry(
                    "occluders",
                    "Figures, a car and a table, grounded by spheres, boxes and quads",
                    new OccludersApp()),
            new TestApp.Entry("color-bleed", "Walls and furniture that tint what is near them", new ColorBleedApp()),
            new TestApp.Entry(
                    "radiosity", "A torch that turns a room red, and neon that lights a street", new RadiosityApp()),
            new TestApp.Entry(
                    "exposure", "A walk from a dark room into daylight, with the histogram", new ExposureApp()),
            new TestApp.Entry("grading", "Colour grades, and a zone with its own under the bridge", new GradingApp()),
            new TestApp.Entry(
                    "depth-of-field",
                    "A figure before strings of bulbs; fly close, and it fades",
                    new DepthOfFieldApp()),
            new TestApp.Entry("motion-blur", "A camera that travels with a car", new MotionBlurApp()),
            new TestApp.Entry("outlines", "Ink on a street, and a highlight on a car", new OutlinesApp()),
            new TestApp.Entry("abstraction", "A street as a cartoon, a painting or a sketch", new AbstractionApp()),
            new TestApp.Entry("lines", "Wide lines with caps and joins, dots and a wireframe", new LinesApp()),
            new TestApp.Entry(
                    "sun-shadows",
                    "Shadows that hold still, or stock's; the cascades can be tinted",
                    new SunShadowsApp()),
            new TestApp.Entry("lamp-shadows", "Street lamps that cast soft shadows", new LampShadowsApp()),
            new TestApp.Entry("light-shafts", "Sun through windows, and a projector's beam", new LightShaftsApp()),
            new TestApp.Entry("sky-shadows", "Soft, coloured shadows from a picture of the sky", new SkyShadowsApp()),
            new TestApp.Entry("interiors", "A skyline at dusk, with rooms behind flat facades", new InteriorsApp()),
            new TestApp.Entry(
                    "relief", "Cobbles on one quad, beside stock parallax and the real mesh", new ReliefApp()),
            new TestApp.Entry("skin", "A head whose light goes under its surface, beside stock", new SkinApp()),
            new TestApp.Entry("translucency", "A hand, wax and jade against the light", new TranslucencyApp()),
            new TestApp.Entry("gooey", "Layers of veins around an inner light", new GooeyApp()),
            new TestApp.Entry("eye", "Plain spheres with a cornea and an iris", new EyeApp()),
            new TestApp.Entry("hair", "Strands that are grown from a mesh", new HairApp()),
            new TestApp.Entry("brushed-metal", "Highlights with a direction, satin and lacquer", new BrushedMetalApp()),
            new TestApp.Entry("stylized", "Soft shade and a rim of light, for little cost", new StylizedApp()),
            new TestApp.Entry(
                    "terrain", "Mountains with no pops, with craters and a track; the mouse digs", new TerrainApp()),
            new TestApp.Entry(
                    "displacement", "A coarse mesh that a height map gives a true outline", new DisplacementApp()),
            new TestApp.Entry(
                    "terrain-shadows", "Long shadows and sky light, beyond the cascades", new TerrainShadowsApp()),
            new TestApp.Entry("snow", "Snow that settles, but not under shelter, and melts", new SnowApp()),
            new TestApp.Entry(
                    "erosion", "Rivers that carve the mountains; the mouse pours and digs", new ErosionApp()));

    private Catalog() {}

    public static TestApp.Entry find(String name) {
        return APPS.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("unknown test app '" + name + "'; there are: "
                        + APPS.stream().map(TestApp.Entry::name).collect(Collectors.joining(", "))));
    }
}
