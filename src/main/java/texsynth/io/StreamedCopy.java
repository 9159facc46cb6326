package texsynth.io;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.bridge.ComputedStack;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.io.file.WholeFile;
import texsynth.io.tiff.TiffWriter;
import texsynth.ops.Channels;
import texsynth.run.Recent;

/** Writes a changed copy of a stack to a TIFF file, with one plane in memory at a time. */
public final class StreamedCopy {
    private StreamedCopy() {}

    /**
     * @param annotate changes the copy's overlay and Info, which are written first
     * @param change is given each plane once, in order, with all its channels
     * @return the file, opened as a virtual stack
     */
    public static ImagePlus write(
            ImagePlus original, Path file, Consumer<ImagePlus> annotate, ObjIntConsumer<Channels<FloatType>> change) {
        int channels = original.getNChannels();
        ImageStack source = original.getStack();
        ImagePlus header = Images.dressedLike(
                original,
                new ComputedStack(
                        original,
                        source.getSize(),
                        Images.bitDepth(original),
                        source::getProcessor,
                        source::getSliceLabel),
                original.getNSlices(),
                original.getNFrames());
        Images.copyAnnotations(original, header);
        annotate.accept(header);
        IntFunction<ImageStack> changed = new Recent<>(1, plane -> {
            ImagePlus copy = Images.copyOfPlane(original, plane);
            change.accept(Planes.all(copy).channels(), plane);
            return copy.getStack();
        });
        VirtualStack planes = new ComputedStack(
                original,
                source.getSize(),
                Images.bitDepth(original),
                n -> changed.apply((n - 1) / channels).getProcessor((n - 1) % channels + 1),
                source::getSliceLabel);
        WholeFile.write(file, path -> TiffWriter.write(header, planes, path));
        return IJ.openVirtual(file.toAbsolutePath().toString());
    }
}
