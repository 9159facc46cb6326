package texsynth.io.tiff;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import texsynth.io.file.Bytes;
import texsynth.io.file.ReadRequest;

/** Opens a TIFF. ImageJ reads those in its own layout; it misreads or rejects too many of the others. */
public final class TiffReader {
    /** MetaMorph's tag with one entry for each plane. Only the first plane has a directory. */
    private static final int STK_PLANES = 33629;

    private static final int STK_ENTRY = 8;

    private TiffReader() {}

    public static ImagePlus read(ReadRequest request) throws IOException {
        List<TiffPage> all = TiffPage.allOf(request.file);
        String description = all.get(0).text(TiffPage.DESCRIPTION);
        List<TiffPage> pages = all;
        ImagePlus image;
        if (hasImageJLayout(all)) {
            image = readWithImageJ(request.file.toAbsolutePath(), all.get(0));
            request.requireOnlySeries(image);
        } else if (OmeXml.isIn(description)) {
            OmeXml ome = new OmeXml(description, request);
            pages = ome.arrange(all);
            image = assemble(request, pages, ome.sizes(pages.get(0).samples()));
            image.setProperty("Info", "ImageDescription: " + description + "\n");
            ome.calibrate(image.getCalibration());
        } else {
            pages = withImpliedPlanes(TiffSeries.choose(all, request), request.file);
            image = assemble(request, pages, describedSizes(pages));
        }
        TiffExtras.keep(request, pages.get(0), image);
        return image;
    }

    private static List<TiffPage> withImpliedPlanes(List<TiffPage> pages, Path file) throws IOException {
        TiffPage first = pages.get(0);
        long planes = first.length(STK_PLANES) / STK_ENTRY;
        return pages.size() == 1 && planes > 1 ? first.repeated(planes, Files.size(file)) : pages;
    }

    /** How many pages there are along the channels, slices and frames. */
    private static int[] describedSizes(List<TiffPage> pages) throws IOException {
        TiffPage first = pages.get(0);
        if (TiffMetadata.count(first, "images") > pages.size() * first.channels() && first.compression() == 1) {
            throw new IOException("it lacks planes that its description lists");
        }
        int[] sizes = Stream.of("channels", "slices", "frames")
                .mapToInt(key -> TiffMetadata.count(first, key))
                .toArray();
        return (double) sizes[0] * sizes[1] * sizes[2] == pages.size() ? sizes : new int[] {1, pages.size(), 1};
    }

    /** Whether the file has ImageJ's description, and plain pixels in one run. */
    private static boolean hasImageJLayout(List<TiffPage> pages) {
        TiffPage first = pages.get(0);
        long next = first.offsets()[0];
        for (TiffPage page : pages) {
            if (!page.isLike(first) || page.compression() != 1 || page.offsets()[0] != next) {
                return false;
            }
            next += first.planeBytes();
        }
        return hasImageJType(first)
                && first.text(TiffPage.DESCRIPTION).startsWith("ImageJ=")
                && (pages.size() == 1 || pages.size() == TiffMetadata.count(first, "images"))
                && !first.big
                && first.offsets().length == 1
                && !first.has(TiffPage.TILE_WIDTH);
    }

    private static boolean hasImageJType(TiffPage page) {
        return page.depth() == page.bits() * page.samples()
                && page.channels() == 1
                && page.photometric() <= TiffPage.INDEXED
                && (page.depth() == 32) == (page.format() == TiffPage.FLOAT)
                && (page.bits() != 16 || page.format() != TiffPage.FLOAT);
    }

    private static ImagePlus readWithImageJ(Path file, TiffPage first) throws IOException {
        int planes = TiffMetadata.count(first, "images");
        Bytes.requireWithin(first.offsets()[0], planes * first.planeBytes(), Files.size(file));
        ImagePlus image = TiffStack.staysOnDisk(first, planes)
                ? IJ.openVirtual(file.toString())
                : new Opener()
                        .openTiff(
                                file.getParent() + File.separator,
                                file.getFileName().toString());
        if (image == null || image.getStackSize() != planes) {
            throw new IOException("ImageJ cannot decode it");
        }
        if (image.getStack().isVirtual()) {
            // ImageJ leaves them out of a virtual stack.
            image.setProperties(image.getOriginalFileInfo().properties);
        }
        return image;
    }

    private static ImagePlus assemble(ReadRequest request, List<TiffPage> pages, int[] sizes) throws IOException {
        TiffPage first = pages.get(0);
        TiffSamples.requireKnownColors(first);
        if (first.photometric() == TiffPage.YCBCR) {
            request.note("its YCbCr colors were converted to RGB.");
        }
        FileInfo metadata = TiffMetadata.of(request.file, first);
        ImagePlus image = TiffStack.assemble(request, pages, sizes, metadata.sliceLabels);
        TiffMetadata.apply(metadata, first, image);
        return image;
    }
}
