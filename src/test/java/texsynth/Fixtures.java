package texsynth;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import texsynth.ops.Region;
import texsynth.run.Job;

/** Small generated images for the tests. */
public final class Fixtures {
    private Fixtures() {}

    /** Noisy diagonal waves from about 30 to 220, different in each channel and plane. */
    public static float wave(int x, int y, int plane, Random noise) {
        return (float) (125
                + 50 * Math.sin(0.7 * x + 0.3 * y + 0.4 * plane)
                + 30 * Math.sin(0.5 * y)
                + 15 * noise.nextDouble());
    }

    public static Img<FloatType> waves(long... dimensions) {
        Img<FloatType> image = ArrayImgs.floats(dimensions);
        Random noise = new Random(1);
        Cursor<FloatType> cursor = image.localizingCursor();
        while (cursor.hasNext()) {
            cursor.fwd();
            int y = dimensions.length > 1 ? cursor.getIntPosition(1) : 0;
            int plane = dimensions.length > 2 ? cursor.getIntPosition(2) : 0;
            cursor.get().set(wave(cursor.getIntPosition(0), y, plane, noise));
        }
        return image;
    }

    /** @param kind 8, 16, signed, 32, rgb, indexed, lut or channels */
    public static ImagePlus image(String kind, int width, int height) {
        int depth =
                switch (kind) {
                    case "16", "signed", "channels" -> 16;
                    case "32" -> 32;
                    case "rgb" -> 24;
                    default -> 8;
                };
        ImagePlus image = stack(depth, width, height, kind.equals("channels") ? 3 : 1, 1, 1);
        image.setTitle(kind);
        if (kind.equals("signed")) {
            image.getCalibration().setSigned16BitCalibration();
        } else if (kind.equals("lut")) {
            image.setLut(LUT.createLutFromColor(Color.GREEN));
        } else if (kind.equals("indexed")) {
            int[] colors = new Random(2).ints(256).toArray();
            image.getProcessor().setColorModel(new IndexColorModel(8, 256, colors, 0, false, -1, DataBuffer.TYPE_BYTE));
            image.setTypeToColor256();
        }
        return image;
    }

    public static ImagePlus stack(int depth, int width, int height, int channels, int slices, int frames) {
        ImageStack stack = ImageStack.create(width, height, channels * slices * frames, depth);
        Random noise = new Random(1);
        for (int plane = 0; plane < stack.getSize(); plane++) {
            ImageProcessor pixels = stack.getProcessor(plane + 1);
            for (int i = 0; i < width * height; i++) {
                float value = wave(i % width + 3 * (plane % channels), i / width, plane / channels, noise);
                if (depth == 24) {
                    pixels.set(i, new Color((int) value, 255 - (int) value, (int) value / 2).getRGB());
                } else {
                    pixels.setf(i, depth == 16 ? 100 * value : value);
                }
            }
        }
        ImagePlus image = new ImagePlus("waves", stack);
        image.setDimensions(channels, slices, frames);
        return channels > 1 ? new CompositeImage(image, IJ.COMPOSITE) : image;
    }

    public static ImagePlus mask(int width, int height, Roi roi) {
        ByteProcessor pixels = new ByteProcessor(width, height);
        pixels.setValue(255);
        pixels.fill(roi);
        return new ImagePlus("mask", pixels);
    }

    /** A rectangle of a two-dimensional image. */
    public static Region rectangle(long[] dimensions, int left, int top, int width, int height) {
        Region.Builder region = new Region.Builder(dimensions);
        for (int i = 0; i < width * height; i++) {
            region.add(left + i % width, top + i / width);
        }
        return region.build();
    }

    public static double[] values(RandomAccessibleInterval<? extends RealType<?>> image) {
        DoubleStream.Builder values = DoubleStream.builder();
        Views.flatIterable(image).forEach(pixel -> values.add(pixel.getRealDouble()));
        return values.build().toArray();
    }

    /** The stored bits of every plane, one after another. */
    public static int[] bits(ImagePlus image) {
        int area = image.getWidth() * image.getHeight();
        return IntStream.rangeClosed(1, image.getStackSize())
                .mapToObj(image.getStack()::getProcessor)
                .flatMapToInt(plane -> IntStream.range(0, area).map(plane::get))
                .toArray();
    }

    /** A job that collects its notes. */
    public static Job noting(List<String> notes) {
        return Job.unwatched().aside(notes::add);
    }
}
