package texsynth;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Map;
import java.util.Random;

/** Generated micrographs with annotations, in a font of our own, so that no test depends on the installed ones. */
public final class Annotated {
    public static final int WIDTH = 240;
    public static final int HEIGHT = 200;
    public static final Rectangle BANNER = new Rectangle(0, 164, WIDTH, 36);
    public static final Rectangle BOX = new Rectangle(140, 150, 90, 40);

    /** Five rows of three dots, as octal digits. */
    private static final Map<Character, String> FONT =
            Map.of('0', "75557", '2', "71747", '5', "74717", 'U', "55557", 'N', "75555", 'H', "55755", 'E', "74747");

    private static final int DOT = 2;

    private Annotated() {}

    /** Blurred noise with some grain, from about 60 to 190. */
    public static ByteProcessor specimen(long seed) {
        Random random = new Random(seed);
        ImageProcessor smooth = new ByteProcessor(WIDTH, HEIGHT).convertToFloat();
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            smooth.setf(i, (float) random.nextGaussian());
        }
        smooth.blurGaussian(2);
        ByteProcessor pixels = new ByteProcessor(WIDTH, HEIGHT);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            pixels.set(i, (int) Math.max(60, Math.min(190, 125 + 120 * smooth.getf(i) + 4 * random.nextGaussian())));
        }
        return pixels;
    }

    public static ImagePlus withBanner(long seed) {
        ByteProcessor pixels = specimen(seed);
        fill(pixels, BANNER, 0);
        write(pixels, "EH 20 UN 5002 HE", 6, BANNER.y + 6, 255);
        fill(pixels, new Rectangle(160, BANNER.y + 10, 60, 3), 255);
        return new ImagePlus("banner", pixels);
    }

    public static ImagePlus withBox(long seed) {
        ByteProcessor pixels = specimen(seed);
        fill(pixels, BOX, 255);
        bar(pixels, BOX.x + 15, BOX.y + 8, 60, 0);
        return new ImagePlus("box", pixels);
    }

    /** A bar with a label centered beneath it. */
    public static void bar(ImageProcessor pixels, int left, int top, int length, int ink) {
        fill(pixels, new Rectangle(left, top, length, 4), ink);
        write(pixels, "50 UN", left + length / 2 - 19, top + 9, ink);
    }

    public static void fill(ImageProcessor pixels, Rectangle area, int value) {
        for (int i = 0; i < area.width * area.height; i++) {
            pixels.putPixel(area.x + i % area.width, area.y + i / area.width, value);
        }
    }

    public static void write(ImageProcessor pixels, String text, int left, int top, int ink) {
        for (int i = 0; i < text.length(); i++) {
            String rows = FONT.getOrDefault(text.charAt(i), "00000");
            for (int dot = 0; dot < 15; dot++) {
                if ((rows.charAt(dot / 3) - '0' & 4 >> dot % 3) != 0) {
                    fill(pixels, new Rectangle(left + DOT * (4 * i + dot % 3), top + DOT * (dot / 3), DOT, DOT), ink);
                }
            }
        }
    }
}
