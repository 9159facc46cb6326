package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Annotated.HEIGHT;
import static texsynth.Annotated.WIDTH;
import static texsynth.Annotated.specimen;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Annotated;
import texsynth.bridge.Planes;
import texsynth.ops.Annotations.Kind;
import texsynth.run.Job;

class AnnotationsTest {
    private static Annotations find(ImageProcessor pixels) {
        return Annotations.find(Planes.all(new ImagePlus("", pixels)).channels(), Job.unwatched());
    }

    private static List<Kind> kinds(ImageProcessor pixels) {
        return find(pixels).items().stream().map(Annotations.Item::kind).toList();
    }

    private static void assertCovers(Region found, ImageProcessor before, ImageProcessor after) {
        for (int i = 0; i < after.getPixelCount(); i++) {
            int x = i % after.getWidth();
            int y = i / after.getWidth();
            assertTrue(before.get(i) == after.get(i) || found.contains(x, y), x + ", " + y);
        }
    }

    private static ImageProcessor compressed(ImageProcessor pixels) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(pixels.convertToRGB().getBufferedImage(), "jpg", bytes);
        return new ColorProcessor(ImageIO.read(new ByteArrayInputStream(bytes.toByteArray())));
    }

    private static ImageProcessor drawn(IntBinaryOperator value) {
        ImageProcessor pixels = new FloatProcessor(WIDTH, HEIGHT);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            pixels.setf(i, value.applyAsInt(i % WIDTH, i / WIDTH));
        }
        return pixels;
    }

    @Test
    void aBannerIsItsRowsAndARim() {
        ImageProcessor pixels = Annotated.withBanner(1).getProcessor();
        assertEquals("[banner (240 x 38 at 0, 162)]", find(pixels).items().toString());
        pixels.flipVertical();
        assertEquals("[banner (240 x 38 at 0, 0)]", find(pixels).items().toString());
    }

    @Test
    void aBannerIsFoundUnderABlankImage() {
        ImageProcessor pixels = Annotated.withBanner(1).getProcessor();
        Annotated.fill(pixels, new Rectangle(0, 0, WIDTH, Annotated.BANNER.y), 90);
        assertEquals(List.of(Kind.BANNER), kinds(pixels));
    }

    @Test
    void aBoxIsKeptWhole() {
        assertEquals(
                "[scale bar (96 x 46 at 137, 147)]",
                find(Annotated.withBox(1).getProcessor()).items().toString());
    }

    @Test
    void aScratchDoesNotHideABox() {
        ImageProcessor pixels = Annotated.withBox(1).getProcessor();
        Annotated.fill(pixels, new Rectangle(208, 100, 4, 100), 30);
        assertCovers(find(pixels).region(), specimen(1), Annotated.withBox(1).getProcessor());
    }

    @Test
    void compressedCopiesAreFoundToo() throws IOException {
        ByteProcessor bare = specimen(1);
        Annotated.bar(bare, 33, 61, 70, 255);
        ByteProcessor padded = specimen(1);
        Annotated.fill(padded, new Rectangle(0, 0, 27, HEIGHT), 0);
        for (ImageProcessor pixels : List.of(
                Annotated.withBanner(1).getProcessor(), Annotated.withBox(1).getProcessor(), bare, padded)) {
            Region found = find(compressed(pixels)).region();
            assertCovers(found, specimen(1), pixels);
            assertTrue(found.share() < 0.25);
        }
    }

    @Property(seed = "1", tries = 40)
    void aLabeledBarIsFoundAnywhereOnAnyScale(
            @ForAll @IntRange(min = 2, max = 130) int left,
            @ForAll @IntRange(min = 2, max = 175) int top,
            @ForAll @IntRange(min = 40, max = 100) int length,
            @ForAll boolean white,
            @ForAll @IntRange(min = -6, max = 6) int exponent) {
        ByteProcessor pixels = specimen(left);
        Annotated.bar(pixels, left, top, length, white ? 255 : 0);
        ImageProcessor scaled = pixels.convertToFloat();
        scaled.multiply(Math.pow(10, exponent));
        assertEquals(List.of(Kind.SCALE_BAR, Kind.LABEL), kinds(scaled));
        assertCovers(find(scaled).region(), specimen(left), pixels);
        assertTrue(find(scaled).region().share() < 0.05);
    }

    @Test
    void anUprightBarIsFound() {
        ByteProcessor pixels = specimen(1);
        Annotated.bar(pixels, 90, 80, 60, 255);
        assertCovers(find(pixels.rotateLeft()).region(), specimen(1).rotateLeft(), pixels.rotateLeft());
    }

    @Test
    void aBarInOneChannelIsFound() {
        ByteProcessor blue = specimen(3);
        Annotated.bar(blue, 90, 80, 60, 255);
        ColorProcessor color = new ColorProcessor(WIDTH, HEIGHT);
        color.setRGB((byte[]) specimen(1).getPixels(), (byte[]) specimen(2).getPixels(), (byte[]) blue.getPixels());
        assertCovers(find(color).region(), specimen(3), blue);
    }

    @Test
    void aBarWithoutALabelCountsOnlyInACorner() {
        ByteProcessor pixels = specimen(1);
        Annotated.fill(pixels, new Rectangle(90, 100, 60, 5), 255);
        assertEquals(List.of(), kinds(pixels));
        Annotated.fill(pixels, new Rectangle(170, 185, 60, 5), 255);
        assertEquals("[scale bar (64 x 9 at 168, 183)]", find(pixels).items().toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {-40, -7, 4, 20, 45})
    void theCornersOfARotatedImageArePadding(int degrees) {
        ByteProcessor pixels = specimen(1);
        pixels.setBackgroundValue(0);
        pixels.setInterpolationMethod(ImageProcessor.BILINEAR);
        pixels.rotate(degrees);
        Region found = find(pixels).region();
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            assertTrue(pixels.get(i) > 0 || found.contains(i % WIDTH, i / WIDTH), i % WIDTH + ", " + i / WIDTH);
        }
        assertTrue(found.size() < pixels.getHistogram()[0] + 4 * (WIDTH + HEIGHT) * 2);
    }

    @Test
    void paddingOnEverySideLeavesTheSpecimen() {
        ByteProcessor canvas = new ByteProcessor(WIDTH + 70, HEIGHT + 50);
        canvas.insert(specimen(1), 30, 10);
        assertEquals(Collections.nCopies(4, Kind.PADDING), kinds(canvas));
        assertEquals(
                canvas.getPixelCount() - (WIDTH - 4) * (HEIGHT - 4),
                find(canvas).region().size());
    }

    @Test
    void damageIsNoAnnotation() {
        ByteProcessor pixels = specimen(1);
        for (Rectangle lost : List.of(
                new Rectangle(0, 0, WIDTH, 2),
                new Rectangle(0, 150, WIDTH, 3),
                new Rectangle(200, 0, 1, HEIGHT),
                new Rectangle(40, 40, 64, 64),
                new Rectangle(60, 120, 90, 2))) {
            Annotated.fill(pixels, lost, 0);
        }
        assertEquals(List.of(), kinds(pixels));
    }

    @Property(seed = "2", tries = 30)
    void aClippedSpecimenIsNoAnnotation(
            @ForAll long seed, @ForAll @IntRange(min = 100, max = 160) int level, @ForAll boolean saturated) {
        ByteProcessor pixels = specimen(seed);
        if (saturated) {
            pixels.max(level);
        } else {
            pixels.min(level);
        }
        assertEquals(List.of(), kinds(pixels));
    }

    @Test
    void drawingsHaveNoAnnotations() {
        assertEquals(List.of(), kinds(drawn((x, y) -> 7)));
        assertEquals(List.of(), kinds(drawn((x, y) -> (x / 30 + y / 30) % 2)));
        assertEquals(List.of(), kinds(drawn((x, y) -> x / 45 + 10 * (y / 12))));
        assertEquals(List.of(), kinds(drawn((x, y) -> y % 12 < 2 || (x + y / 12 * 20) % 40 < 2 ? 255 : 0)));
        assertEquals(List.of(), kinds(drawn((x, y) -> 3 * y)));
        assertEquals(List.of(), kinds(drawn((x, y) -> (int) (1000 * Math.sin(x / 9.0) * Math.sin(y / 7.0)))));
    }

    @Property(seed = "3", tries = 200)
    void anyImageGivesARegionOfItsOwnSize(
            @ForAll @IntRange(min = 2, max = 90) int width,
            @ForAll @IntRange(min = 2, max = 90) int height,
            @ForAll long seed) {
        Random random = new Random(seed);
        ImageProcessor pixels = specimen(1).convertToFloat().resize(width, height);
        for (int i = 0; i < 6; i++) {
            pixels.setValue(new double[] {0, 255, Double.NaN, Double.POSITIVE_INFINITY}[random.nextInt(4)]);
            pixels.fillRect(
                    random.nextInt(width) - 9, random.nextInt(height) - 9, random.nextInt(60), random.nextInt(30));
        }
        Region found = find(pixels).region();
        assertFalse(found.pixels.stream().anyMatch(pixel -> pixel >= width * height));
        assertEquals(found, find(pixels).region());
    }
}
