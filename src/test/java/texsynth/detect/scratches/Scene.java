package texsynth.detect.scratches;

import ij.IJ;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import texsynth.detect.scratches.ridges.InterpolatedPlane;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.grid.image.ArrayImage;
import texsynth.grid.image.ImageView;
import texsynth.run.Rng;

/**
 * A grey image to fit on, with values from 0 to about 1.
 *
 * @param truth above one half where a scratch is
 * @param ground the image before it was scratched; null if the scratches are real
 */
record Scene(Raster image, Raster truth, Raster ground) {
    static Scene clean(Raster image) {
        return new Scene(image.copy(), new Raster(image.shape, 1), image);
    }

    /** An 8-bit grey image. */
    static Raster read(Path file) {
        ImageProcessor pixels = IJ.openImage(file.toString()).getProcessor();
        Raster raster = new Raster(new Shape(pixels.getWidth(), pixels.getHeight()), 1);
        for (int i = 0; i < raster.values.length; i++) {
            raster.values[i] = pixels.getf(i) / 255;
        }
        return raster;
    }

    /** Magnified, perhaps transposed and mirrored, and cut to a longest side. Equal streams cut alike. */
    static Raster viewed(Raster raster, double zoom, int longest, Rng random) {
        InterpolatedPlane plane =
                new InterpolatedPlane(zoom < 1 ? Filters.blurPlanes(raster, 0.35 / zoom, Edge.MIRROR) : raster);
        int fullWidth = (int) ((plane.width - 1) * zoom);
        int fullHeight = (int) ((plane.height - 1) * zoom);
        int width = Math.min(longest, fullWidth);
        int height = Math.min(longest, fullHeight);
        int left = random.nextInt(fullWidth - width + 1);
        int top = random.nextInt(fullHeight - height + 1);
        boolean transposed = random.nextInt(2) == 0;
        boolean mirrored = random.nextInt(2) == 0;
        Raster view = new Raster(transposed ? new Shape(height, width) : new Shape(width, height), 1);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float value =
                        plane.at((float) ((left + (mirrored ? width - 1 - x : x)) / zoom), (float) ((top + y) / zoom));
                view.values[transposed ? x * height + y : y * width + x] = value;
            }
        }
        return view;
    }

    static Raster inverted(Raster raster) {
        Raster inverse = raster.copy();
        for (int i = 0; i < inverse.values.length; i++) {
            inverse.values[i] = 1 - inverse.values[i];
        }
        return inverse;
    }

    static ImageView view(Raster raster) {
        double[][] channels = new double[raster.channels][raster.shape.count()];
        for (int c = 0; c < channels.length; c++) {
            int channel = c;
            Arrays.setAll(channels[c], pixel -> raster.get(pixel, channel));
        }
        return new ArrayImage(raster.shape, channels);
    }
}
