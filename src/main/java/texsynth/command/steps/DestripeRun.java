package texsynth.command.steps;

import ij.ImagePlus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.bridge.Defects;
import texsynth.bridge.PixelList;
import texsynth.bridge.Planes;
import texsynth.ops.Channels;
import texsynth.ops.DestripeReport;
import texsynth.ops.DestripeSettings;
import texsynth.ops.Destriped;
import texsynth.ops.Destriping;
import texsynth.ops.Region;
import texsynth.run.Job;

/** One run of Remove Scratches and Stripes: cleans copies of an image's planes, and adds up what it finds. */
public final class DestripeRun {
    private final ImagePlus image;
    private final DestripeSettings settings;
    private final IntFunction<Region> kept;
    private final Map<Integer, List<PixelList>> opaque = new HashMap<>();

    public DestripeReport report;
    public long opaquePixels;

    /** @param kept each plane's annotations and protected pixels */
    public DestripeRun(ImagePlus image, DestripeSettings settings, IntFunction<Region> kept) {
        this.image = image;
        this.settings = settings.color(Planes.isColor(image)).keepAnnotations(false);
        this.kept = kept;
    }

    /** Changes a copy of one of the image's planes. */
    public void clean(Channels<FloatType> copy, int plane, Job job) {
        Destriped<FloatType> done =
                Destriping.removeInPlace(Planes.withoutAlpha(image, copy), settings.protect(kept.apply(plane)), job);
        report = report == null ? done.report() : report.with(done.report());
        // RGB is one channel to ImageJ, and transparency has no defects.
        List<Region> regions = IntStream.range(0, image.getNChannels())
                .mapToObj(c ->
                        c < done.channels().count() ? done.opaque(c) : new Region.Builder(copy.dimensions()).build())
                .collect(Collectors.toList());
        opaque.put(plane, regions.stream().map(PixelList::new).collect(Collectors.toList()));
        opaquePixels += regions.stream().reduce(Region::with).get().size();
    }

    /**
     * The opaque pixels, as the defects of a cleaned image.
     *
     * @param first the number of that image's first plane among the original's
     */
    public Defects opaqueIn(ImagePlus cleaned, int first) {
        return new Defects(
                cleaned,
                plane -> opaque.get(first + plane).stream()
                        .map(PixelList::region)
                        .collect(Collectors.toList()));
    }
}
