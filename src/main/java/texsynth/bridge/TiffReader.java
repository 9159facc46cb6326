package texsynth.bridge;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.io.TiffDecoder;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import texsynth.run.Memory;

/** Opens a TIFF with ImageJ, after checking what ImageJ would pass over in silence. */
final class TiffReader {
    /** A stack that would take more than one part in this many of the free memory is opened as a virtual one. */
    private static final int LARGEST_SHARE = 4;

    private TiffReader() {}

    static ImagePlus read(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        FileInfo[] pages = new TiffDecoder(
                        path.getParent() + File.separator, path.getFileName().toString())
                .getTiffInfo();
        if (pages == null || pages.length == 0) {
            throw new IOException("no image in it");
        }
        double bytes = 0;
        for (FileInfo page : pages) {
            if (end(page) > Files.size(path)) {
                throw new EOFException("it is cut short");
            }
            bytes += (double) page.width * page.height * Math.max(1, page.nImages) * page.getBytesPerPixel();
        }
        if ((pages.length > 1 || pages[0].nImages > 1) && bytes > Memory.available() / LARGEST_SHARE) {
            return IJ.openVirtual(path.toString());
        }
        Memory.require(bytes, "Reading it", "Use a smaller image");
        if (pages.length == 1 && pages[0].fileType == FileInfo.ARGB) {
            // ImageJ would drop the alpha channel.
            return ImageFiles.readWithImageIo(file);
        }
        ImagePlus image = new Opener()
                .openTiff(path.getParent() + File.separator, path.getFileName().toString());
        if (image == null) {
            throw new IOException("ImageJ cannot decode it");
        }
        return image;
    }

    private static long end(FileInfo page) {
        if (page.compression <= FileInfo.COMPRESSION_NONE && page.fileType != FileInfo.BITMAP) {
            return page.getOffset()
                    + (long) page.width * page.height * page.getBytesPerPixel() * Math.max(1, page.nImages);
        }
        long end = 0;
        for (int strip = 0; strip < page.stripOffsets.length; strip++) {
            end = Math.max(end, Integer.toUnsignedLong(page.stripOffsets[strip]) + page.stripLengths[strip]);
        }
        return end;
    }
}
