package texsynth.bridge;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.process.ImageProcessor;
import java.awt.image.IndexColorModel;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import texsynth.run.Memory;
import texsynth.run.Recent;
import texsynth.run.Refusal;

/** Opens a TIFF. ImageJ reads those in its own layout; it misreads or rejects too many of the others. */
final class TiffReader {
    /** A stack that would take more than one part in this many of the free memory is opened as a virtual one. */
    private static final int LARGEST_SHARE = 4;

    private TiffReader() {}

    static ImagePlus read(ReadRequest request) throws IOException {
        Path file = request.file;
        boolean exact = request.exact;
        List<TiffPage> all = TiffPage.allOf(file);
        TiffPage first = all.get(0);
        if (hasImageJLayout(all)) {
            ImagePlus image = readWithImageJ(file.toAbsolutePath(), first);
            request.requireOnlySeries(image);
            return image;
        }
        if (OmeXml.isIn(first.text(TiffPage.DESCRIPTION))) {
            OmeXml ome = new OmeXml(first.text(TiffPage.DESCRIPTION), request);
            List<TiffPage> pages = ome.arrange(all);
            ImagePlus image = assemble(file, pages, ome.sizes(pages.get(0).samples()), exact);
            image.setProperty("Info", "ImageDescription: " + first.text(TiffPage.DESCRIPTION) + "\n");
            ome.calibrate(image.getCalibration());
            return image;
        }
        List<TiffPage> pages = TiffSeries.choose(all, request);
        first = pages.get(0);
        if (TiffMetadata.count(first, "images") > pages.size() * first.channels() && first.compression() == 1) {
            throw new IOException("it lacks planes that its description lists");
        }
        int[] sizes = Stream.of("channels", "slices", "frames")
                .mapToInt(key -> TiffMetadata.count(pages.get(0), key))
                .toArray();
        boolean described = (double) sizes[0] * sizes[1] * sizes[2] == pages.size();
        return assemble(file, pages, described ? sizes : new int[] {1, pages.size(), 1}, exact);
    }

    /** Whether the file has ImageJ's description, and plain pixels in one run. */
    private static boolean hasImageJLayout(List<TiffPage> pages) {
        TiffPage first = pages.get(0);
        long next = first.offsets()[0];
        for (TiffPage page : pages) {
            if (!page.isLike(first) || page.compression() != 1 || page.offsets()[0] != next) {
                return false;
            }
            next += planeBytes(first);
        }
        boolean plainType = first.depth() == first.bits() * first.samples()
                && first.channels() == 1
                && (first.depth() == 32) == (first.format() == TiffPage.FLOAT)
                && (first.bits() != 16 || first.format() != TiffPage.FLOAT);
        return plainType
                && first.text(TiffPage.DESCRIPTION).startsWith("ImageJ=")
                && (pages.size() == 1 || pages.size() == TiffMetadata.count(first, "images"))
                && !first.big
                && first.offsets().length == 1
                && !first.has(TiffPage.TILE_WIDTH);
    }

    private static long planeBytes(TiffPage page) {
        return (long) page.width() * page.height() * page.samples() * page.bits() / Byte.SIZE;
    }

    private static ImagePlus readWithImageJ(Path file, TiffPage first) throws IOException {
        int planes = TiffMetadata.count(first, "images");
        TiffPage.requireWithin(first.offsets()[0], planes * planeBytes(first), Files.size(file));
        ImagePlus image = staysOnDisk(first, planes)
                ? IJ.openVirtual(file.toString())
                : new Opener()
                        .openTiff(
                                file.getParent() + File.separator,
                                file.getFileName().toString());
        if (image == null || image.getStackSize() != planes) {
            throw new IOException("ImageJ cannot decode it");
        }
        return image;
    }

    private static boolean staysOnDisk(TiffPage page, int pages) {
        int pixel = page.depth() == 24 ? Integer.BYTES : page.depth() / Byte.SIZE;
        double bytes = (double) page.width() * page.height() * page.channels() * pixel;
        boolean virtual = pages > 1 && bytes * pages > Memory.available() / LARGEST_SHARE;
        Memory.require(bytes * (virtual ? 1 : pages) + planeBytes(page), "Reading it", "Use a smaller image");
        return virtual;
    }

    /** @param sizes how many pages there are along the channels, slices and frames */
    private static ImagePlus assemble(Path file, List<TiffPage> pages, int[] sizes, boolean exact) throws IOException {
        TiffPage first = pages.get(0);
        IndexColorModel colors = TiffMetadata.colors(first);
        for (TiffPage page : pages) {
            if (!page.isLike(first) || !Arrays.equals(page.all(TiffPage.COLOR_MAP), first.all(TiffPage.COLOR_MAP))) {
                throw new Refusal("Its pages differ in size, type or palette", "Save them as separate files");
            }
        }
        FileInfo metadata = TiffMetadata.of(file, first);
        ImageStack stack = stack(file, pages, metadata.sliceLabels, exact);
        stack.setColorModel(colors);
        ImagePlus image = new ImagePlus(file.getFileName().toString(), stack);
        image.setDimensions(sizes[0] * first.channels(), sizes[1], sizes[2]);
        image.setOpenAsHyperStack(image.getNDimensions() > 3);
        if (image.getNChannels() > 1 && first.depth() != 24) {
            image = new CompositeImage(image, first.hasAlpha() ? IJ.COLOR : IJ.COMPOSITE);
        }
        TiffMetadata.apply(metadata, first, image);
        return image;
    }

    private static ImageStack stack(Path file, List<TiffPage> pages, String[] labels, boolean exact)
            throws IOException {
        TiffPage first = pages.get(0);
        boolean virtual = staysOnDisk(first, pages.size());
        int channels = first.channels();
        IndexColorModel colors = TiffMetadata.colors(first);
        IntFunction<ImageProcessor[]> decoded = new Recent<>(
                1, page -> ImageFiles.orRefuse(file, () -> TiffSamples.read(file, pages.get(page), exact)));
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
