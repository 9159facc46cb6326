package texsynth.detect;

import java.util.function.BiPredicate;
import net.imglib2.img.array.ArrayImgs;
import texsynth.ops.Channels;
import texsynth.ops.DetectSettings;
import texsynth.ops.Region;
import texsynth.run.Rng;

/** Noisy images and regions from formulas, for the detectors' tests. */
public final class Drawn {
    /** A pixel's value, given a standard normal number for its noise. */
    public interface Formula {
        double at(int x, int y, int plane, double noise);
    }

    private Drawn() {}

    public static Channels<?> plane(int width, int height, Formula formula) {
        return Channels.of(ArrayImgs.floats(values(width, height, 1, formula), width, height));
    }

    public static Channels<?> stack(int width, int height, int planes, Formula formula) {
        return Channels.of(ArrayImgs.floats(values(width, height, planes, formula), width, height, planes));
    }

    /** The formula's planes are the channels. */
    public static Channels<?> colors(int width, int height, Formula formula) {
        return Channels.of(ArrayImgs.floats(values(width, height, 3, formula), width, height, 3), 2);
    }

    private static float[] values(int width, int height, int planes, Formula formula) {
        Rng random = new Rng(1);
        float[] values = new float[width * height * planes];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float)
                    Math.rint(formula.at(i % width, i / width % height, i / width / height, random.nextGaussian()));
        }
        return values;
    }

    public static Region region(int width, int height, BiPredicate<Integer, Integer> holds) {
        Region.Builder region = new Region.Builder(width, height);
        for (int i = 0; i < width * height; i++) {
            if (holds.test(i % width, i / width)) {
                region.add(i % width, i / width);
            }
        }
        return region.build();
    }

    /** 1 inside a disk and 0 outside, with a soft edge. */
    public static double disk(double dx, double dy, double radius) {
        return 1 / (1 + Math.exp((Math.sqrt(dx * dx + dy * dy) - radius) / (0.4 + radius / 20)));
    }

    public static DetectSettings seeking(DetectSettings.Kind kind) {
        return new DetectSettings().kind(kind);
    }
}
