package vesperfx.camera;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import vesperfx.testing.Pixels;

/** The painted look on the CPU, in doubles, straight from the formulas and at full size. */
public final class Painting {
    private final int width;
    private final int height;
    private final double[][] flow;

    private Painting(Pixels shown) {
        width = shown.width();
        height = shown.height();
        double[][] rgb = each((x, y) -> new double[] {shown.at(x, y).x, shown.at(x, y).y, shown.at(x, y).z});
        double[][] tensor = each((x, y) -> {
            double[] sums = new double[3];
            for (int c = 0; c < 3; c++) {
                double across = 0;
                double up = 0;
                for (int i = -1; i <= 1; i++) {
                    across += (2 - i * i) * (at(rgb, x + 1, y + i, c) - at(rgb, x - 1, y + i, c));
                    up += (2 - i * i) * (at(rgb, x + i, y + 1, c) - at(rgb, x + i, y - 1, c));
                }
                sums = new double[] {sums[0] + across * across, sums[1] + across * up, sums[2] + up * up};
            }
            return sums;
        });
        int[] binomial = {1, 4, 6, 4, 1};
        flow = each((x, y) -> {
            double[] sums = new double[3];
            for (int i = 0; i < 75; i++) {
                sums[i / 25] +=
                        binomial[i % 5] * binomial[i / 5 % 5] * at(tensor, x + i % 5 - 2, y + i / 5 % 5 - 2, i / 25);
            }
            double angle = Math.atan2(2 * sums[1], sums[0] - sums[2]) / 2;
            return new double[] {-Math.sin(angle), Math.cos(angle)};
        });
    }

    /** Takes and returns the numbers that a screen is sent. */
    public static Pixels of(Pixels shown, PaintFilter settings) {
        Painting painting = new Painting(shown);
        double[][] colors = painting.each((x, y) -> {
            Vector3f c = shown.at(x, y);
            return new double[] {
                0.299 * c.x + 0.587 * c.y + 0.114 * c.z,
                -0.169 * c.x - 0.331 * c.y + 0.5 * c.z,
                0.5 * c.x - 0.419 * c.y - 0.081 * c.z
            };
        });
        double[][] lines = painting.lines(colors, settings);
        for (int round = 0; round < settings.getRounds(); round++) {
            colors = painting.smoothed(painting.smoothed(colors, false, settings), true, settings);
            lines = round == 0 ? painting.lines(colors, settings) : lines;
        }
        double[][] paint = colors;
        double[][] ink = lines;
        return Cards.paint(
                shown.width(),
                shown.height(),
                (x, y) -> finish(paint[y * shown.width() + x], ink[y * shown.width() + x][0], settings));
    }

    private static Vector3f finish(double[] paint, double line, PaintFilter settings) {
        double luma = paint[0];
        int bands = settings.getBands();
        if (bands > 0) {
            double border = Math.rint(bands * luma) / bands;
            luma = border + (smoothstep(100 * settings.getBandSharpness() * (luma - border)) - 0.5) / bands;
        }
        double blue = settings.getSaturation() * paint[1];
        double red = settings.getSaturation() * paint[2];
        double[] rgb = {luma + 1.402 * red, luma - 0.344 * blue - 0.714 * red, luma + 1.772 * blue};
        double clear = 1 - settings.getInk() * (line > 0 ? 0 : 1 - 2 * smoothstep(settings.getLineSharpness() * line));
        Vector3f color = new Vector3f();
        for (int c = 0; c < 3; c++) {
            color.set(c, (float) (clear * (1 - (1 - settings.getPaper()) * (1 - FastMath.saturate((float) rgb[c])))));
        }
        return color;
    }

    /** From -2 to 2. */
    private static double smoothstep(double value) {
        double t = Math.max(0, Math.min(1, (value + 2) / 4));
        return t * t * (3 - 2 * t);
    }

    private static double gauss(double distance, double deviation) {
        return Math.exp(-distance * distance / (2 * deviation * deviation));
    }

    private double[][] smoothed(double[][] colors, boolean along, PaintFilter settings) {
        double brush = settings.getBrush() * (along ? 1 : 1 - settings.getStreaks());
        return each((x, y) -> {
            double[] sum = new double[4];
            for (double[] step : steps(x, y, along, 2 * brush)) {
                double[] other = {
                    at(colors, step[0], step[1], 0), at(colors, step[0], step[1], 1), at(colors, step[0], step[1], 2), 1
                };
                double weight = gauss(step[2], brush);
                for (int c = 0; c < 3; c++) {
                    weight *= gauss(other[c] - at(colors, x, y, c), settings.getTolerance());
                }
                for (int c = 0; c < 4; c++) {
                    sum[c] += weight * other[c];
                }
            }
            return new double[] {sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]};
        });
    }

    private double[][] lines(double[][] colors, PaintFilter settings) {
        double narrow = settings.getLineWidth();
        double[][] across = each((x, y) -> {
            List<double[]> steps = steps(x, y, false, 3.2 * narrow);
            return new double[] {100 * (blurred(colors, steps, narrow) - 0.99 * blurred(colors, steps, 1.6 * narrow))};
        });
        return each((x, y) -> {
            List<double[]> path = new ArrayList<>(List.of(new double[] {x, y, 0}));
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] heading = {sign * at(flow, x, y, 0), sign * at(flow, x, y, 1)};
                double[] place = {x, y, 0};
                while (place[2] + 1 <= 2 * settings.getLineLength()) {
                    place = new double[] {place[0] + heading[0], place[1] + heading[1], place[2] + 1};
                    path.add(place);
                    double[] next = flow[index(Math.round(place[0]), Math.round(place[1]))];
                    double turn = next[0] * heading[0] + next[1] * heading[1] < 0 ? -1 : 1;
                    heading = new double[] {turn * next[0], turn * next[1]};
                }
            }
            return new double[] {blurred(across, path, settings.getLineLength())};
        });
    }

    private double blurred(double[][] field, List<double[]> steps, double deviation) {
        return steps.stream()
                        .mapToDouble(step -> gauss(step[2], deviation) * at(field, step[0], step[1], 0))
                        .sum()
                / steps.stream().mapToDouble(step -> gauss(step[2], deviation)).sum();
    }

    /** Places on a straight line through a pixel, each with its distance. */
    private List<double[]> steps(int x, int y, boolean along, double reach) {
        double dx = at(flow, x, y, along ? 0 : 1);
        double dy = along ? at(flow, x, y, 1) : -at(flow, x, y, 0);
        double stride = 1 / Math.max(Math.abs(dx), Math.abs(dy));
        int count = (int) (reach / stride + 0.01);
        return IntStream.rangeClosed(-count, count)
                .mapToObj(i -> new double[] {x + i * stride * dx, y + i * stride * dy, i * stride})
                .toList();
    }

    private double[][] each(BiFunction<Integer, Integer, double[]> value) {
        return IntStream.range(0, width * height)
                .mapToObj(i -> value.apply(i % width, i / width))
                .toArray(double[][]::new);
    }

    private double at(double[][] field, double x, double y, int channel) {
        long left = (long) Math.floor(x);
        long bottom = (long) Math.floor(y);
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            double weight = (1 - Math.abs(x - left - i % 2)) * (1 - Math.abs(y - bottom - i / 2));
            sum += weight * field[index(left + i % 2, bottom + i / 2)][channel];
        }
        return sum;
    }

    private int index(long x, long y) {
        return (int) (Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x)));
    }
}
