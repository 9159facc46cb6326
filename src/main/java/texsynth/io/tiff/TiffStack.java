package texsynth.io.tiff;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import texsynth.bridge.BufferedImages;
import texsynth.bridge.ComputedStack;
import texsynth.io.file.ReadRequest;
import texsynth.run.Memory;
import texsynth.run.Recent;
import texsynth.run.Refusal;

/** Makes one image of pages, in memory if there is room and as a virtual stack if not. */
public final class TiffStack {
    /** A stack that would take more than one part in this many of the free memory is opened as a virtual one. */
    private static final int LARGEST_SHARE = 4;

    private TiffStack() {}

    /**
     * @param sizes how many pages there are along the channels, slices and frames
     * @param labels those of the planes, or null
     */
    public static ImagePlus assemble(ReadRequest request, List<TiffPage> pages, int[] sizes, String[] labels) {
        TiffPage first = pages.get(0);
        for (TiffPage page : pages) {
            if (!page.isLike(first) || !Arrays.equals(page.all(TiffPage.COLOR_MAP), first.all(TiffPage.COLOR_MAP))) {
                throw new Refusal("Its pages differ in size, type or palette", "Save them as separate files");
            }
        }
        ImageStack stack = stack(request, pages, labels);
        stack.setColorModel(TiffMetadata.colors(first));
        ImagePlus image = new ImagePlus(request.title(), stack);
        image.setDimensions(sizes[0] * first.channels(), sizes[1], sizes[2]);
        image.setOpenAsHyperStack(image.getNDimensions() > 3);
        if (image.getNChannels() > 1 && first.depth() != 24) {
            image = new CompositeImage(image, first.hasAlpha() ? IJ.COLOR : IJ.COMPOSITE);
        }
        return image;
    }

    static boolean staysOnDisk(TiffPage page, int pages) {
        int pixel = page.depth() == 24 ? Integer.BYTES : page.depth() / Byte.SIZE;
        double bytes = (double) page.width() * page.height() * page.channels() * pixel;
        boolean virtual = pages > 1 && bytes * pages > Memory.available() / LARGEST_SHARE;
        Memory.require(bytes * (virtual ? 1 : pages) + page.planeBytes(), "Reading it", "Use a smaller image");
        return virtual;
    }

    private static ImageStack stack(ReadRequest request, List<TiffPage> pages, String[] labels) {
        TiffPage first = pages.get(0);
        boolean virtual = staysOnDisk(first, pages.size());
        int channels = first.channels();
        IndexColorModel colors = TiffMetadata.colors(first);
        IntFunction<ImageProcessor[]> decoded = new Recent<>(
                1, page -> request.orRefuse(() -> TiffSamples.read(request.file, pages.get(page), request.exact)));
        IntFunction<ImageProcessor> planes = n -> {
            synchronized (decoded) {
                ImageProcessor plane = decoded.apply((n - 1) / channels)[(n - 1) % channels];
                if (colors != null) {
                    plane.setColorModel(colors);
                }
                plane.resetMinAndMax();
                return virtual ? plane.duplicate() : plane;
            }
        };
        IntFunction<String> label = n -> first.hasAlpha() && n % channels == 0
                ? BufferedImages.ALPHA
                : labels != null && n <= labels.length ? labels[n - 1] : null;
        if (virtual) {
            return new ComputedStack(
                    new ImagePlus("", planes.apply(1)), pages.size() * channels, first.depth(), planes, label);
        }
        ImageStack stack = new ImageStack(first.width(), first.height());
        for (int n = 1; n <= pages.size() * channels; n++) {
            stack.addSlice(label.apply(n), planes.apply(n));
        }
        return stack;
    }
}
