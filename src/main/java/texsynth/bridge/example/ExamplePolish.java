package texsynth.bridge.example;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import texsynth.bridge.PlaneAccess;
import texsynth.run.Rng;

/** A made-up 8-bit micrograph of etched steel, with polishing marks, one deep scratch and a burnt-in scale bar. */
public final class ExamplePolish {
    private static final int SIZE = 384;
    private static final double MICRONS_PER_PIXEL = 0.25;
    private static final Rectangle LABEL = new Rectangle(272, 334, 100, 38);
    /** "20 um", in dots of two pixels, so that no font is needed. */
    private static final String[] TEXT = {
        ".###...###..................",
        "#...#.#...#.................",
        "....#.#...#....#...#.##.#...",
        "...#..#...#....#...#.#.#.#..",
        "..#...#...#....#...#.#.#.#..",
        ".#....#...#....##.##.#.#.#..",
        "#####..###.....#.#.#.#.#.#..",
        "...............#............"
    };

    private ExamplePolish() {}

    /** The image before it was polished badly. */
    public static ImagePlus intact() {
        return image(new float[SIZE * SIZE]);
    }

    public static ImagePlus scratched() {
        float[] loss = new float[SIZE * SIZE];
        Rng random = new Rng(11);
        for (int i = 0; i < 200; i++) {
            double degrees = i % 4 == 0 ? 160 : 62;
            addScratch(loss, Math.toRadians(degrees + 0.7 * random.nextGaussian()), random);
        }
        for (int i = 0; i < loss.length; i++) {
            double aside = StrictMath.hypot(i % SIZE + 520, i / SIZE + 620) - 1050;
            loss[i] += (float) ((0.5 + 0.06 * StrictMath.sin(i % SIZE / 9.0)) * StrictMath.exp(-aside * aside / 7));
        }
        return image(loss);
    }

    /** A straight line that swells and fades, darker in its trough and brighter on its lips. */
    private static void addScratch(float[] loss, double angle, Rng random) {
        double cosine = StrictMath.cos(angle);
        double sine = StrictMath.sin(angle);
        double offset = SIZE * 1.4 * (random.nextDouble() - 0.5);
        double middle = SIZE * (random.nextDouble() - 0.5);
        double width = 0.6 + 0.9 * random.nextDouble();
        double depth = 0.025 + 0.12 * StrictMath.pow(random.nextDouble(), 3);
        for (int i = 0; i < loss.length; i++) {
            double x = i % SIZE - SIZE / 2.0;
            double y = SIZE / 2.0 - i / SIZE;
            double aside = (y * cosine - x * sine - offset) / width;
            if (Math.abs(aside) < 4) {
                double along = (x * cosine + y * sine - middle) / SIZE;
                loss[i] += (float) (depth
                        * (1 - aside / 2 - aside * aside / 2)
                        * StrictMath.exp(-aside * aside / 2 - along * along));
            }
        }
    }

    /** @param loss the share of the light that each pixel loses */
    private static ImagePlus image(float[] loss) {
        Rng random = new Rng(7);
        Voronoi grains = new Voronoi(SIZE, 52, random);
        Voronoi pits = new Voronoi(SIZE, 70, random);
        ByteProcessor pixels = new ByteProcessor(SIZE, SIZE);
        for (int i = 0; i < loss.length; i++) {
            grains.visit(i % SIZE, i / SIZE);
            pits.visit(i % SIZE, i / SIZE);
            double pit = 1 / (1 + StrictMath.exp(2 * (pits.nearest - 4 * pits.tone)));
            double light = (165 + 45 * grains.tone) * (1 - 0.4 * grains.wall(4)) * (1 - 0.75 * pit);
            pixels.set(i, PlaneAccess.rounded((float) (light * (1 - loss[i]) + 2.5 * random.nextGaussian()), 255));
        }
        drawScaleBar(pixels);
        ImagePlus image = new ImagePlus("example-steel", pixels);
        image.getCalibration().pixelWidth = MICRONS_PER_PIXEL;
        image.getCalibration().pixelHeight = MICRONS_PER_PIXEL;
        image.getCalibration().setUnit("micron");
        return image;
    }

    private static void drawScaleBar(ImageProcessor pixels) {
        pixels.setValue(255);
        pixels.fillRect(LABEL.x, LABEL.y, LABEL.width, LABEL.height);
        pixels.setValue(0);
        pixels.fillRect(LABEL.x + 10, LABEL.y + 6, (int) (20 / MICRONS_PER_PIXEL), 4);
        for (int row = 0; row < TEXT.length; row++) {
            for (int dot = TEXT[row].indexOf('#'); dot >= 0; dot = TEXT[row].indexOf('#', dot + 1)) {
                pixels.fillRect(LABEL.x + 24 + 2 * dot, LABEL.y + 16 + 2 * row, 2, 2);
            }
        }
    }
}
