package texsynth.command.steps;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.bridge.Defects;
import texsynth.bridge.Edit;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.io.ImageFormat;
import texsynth.io.StreamedCopy;
import texsynth.ops.Channels;
import texsynth.ops.FillSettings;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.Result;
import texsynth.ops.StackFill;
import texsynth.record.FillRecord;
import texsynth.run.Job;

/** One run of a fill command, plane by plane: into a copy, into the image itself, or into a file. */
public final class FillRun {
    private final ImagePlus image;
    private final int planes;
    private final Defects defects;
    private final FillSettings<?> settings;
    private StackFill<FloatType> filler;
    /** The fills that {@link #findCorrected} made, until they are written. */
    private final Deque<List<Result<FloatType>>> ready = new ArrayDeque<>();

    private final List<ObjIntConsumer<List<Result<FloatType>>>> observers = new ArrayList<>();
    private Job job;

    public FillRun(ImagePlus image, Defects defects, FillSettings<?> settings, Job job) {
        this.image = image;
        this.planes = defects.planeCount();
        this.defects = defects;
        this.settings = settings;
        this.filler = new StackFill<>(defects, settings, job);
        this.job = job;
    }

    /** See {@link StackFill#fill}. */
    public RepairSettings.Fill kind() {
        return filler.fill();
    }

    /**
     * The marked pixels that will be corrected, and not invented. Only the fill can tell, and the record precedes the
     * planes in a file, so this runs it. The fills are kept, but those of a virtual stack are made again.
     */
    public Defects findCorrected() {
        boolean keeps = !image.getStack().isVirtual();
        Job first = job.part(0, keeps ? 1 : 0.5);
        List<List<Region>> corrected = new ArrayList<>();
        for (int plane = 0; plane < planes; plane++) {
            List<Result<FloatType>> made = filler.next(first.part((double) plane / planes, (plane + 1.0) / planes));
            corrected.add(defects.inChannels(plane).stream()
                    .map(marks -> correctedOf(marks, made))
                    .collect(Collectors.toList()));
            if (keeps) {
                ready.add(made);
            }
        }
        if (!keeps) {
            job = job.part(0.5, 1);
            filler = new StackFill<>(defects, settings, job.aside(note -> {}));
        }
        return new Defects(image, corrected::get);
    }

    /** Channels with equal marks share one fill. */
    private static Region correctedOf(Region marks, List<Result<FloatType>> made) {
        return made.stream()
                .filter(fill -> fill.sourceMap().region().equals(marks))
                .map(Result::corrected)
                .findFirst()
                .orElseGet(() -> marks.without(marks));
    }

    /** @param observer is given each plane's fills and its number, before they are written */
    public void afterEachPlane(ObjIntConsumer<List<Result<FloatType>>> observer) {
        observers.add(observer);
    }

    /** One plane's fills, after only those of earlier planes that they depend on. */
    public List<Result<FloatType>> only(int plane) {
        int first = filler.skipTowards(plane);
        List<Result<FloatType>> made = null;
        for (int done = 0, count = plane - first + 1; done < count; done++) {
            made = filler.next(job.part((double) done / count, (done + 1.0) / count));
        }
        return made;
    }

    /** @param declare adds the record to the result */
    public ImagePlus intoCopy(Consumer<ImagePlus> declare) {
        ImagePlus copy = Images.copyOf(image);
        writeInto(copy);
        copy.setTitle(Images.titleFor(image, "filled"));
        declare.accept(copy);
        return copy;
    }

    /** Changes the image plane by plane, with no way back: for one that is a copy already. */
    public void overwrite() {
        writeInto(image);
    }

    private void writeInto(ImagePlus target) {
        for (int plane = 0; plane < planes; plane++) {
            write(fill(plane), Planes.one(target, plane).channels());
        }
    }

    /** Changes nothing until every plane is done, so that a cancelled run leaves no trace. */
    public ImagePlus inPlace(FillRecord record) {
        List<List<Result<FloatType>>> made =
                IntStream.range(0, planes).mapToObj(this::fill).collect(Collectors.toList());
        Edit edit = new Edit(image);
        for (int plane = 0; plane < planes; plane++) {
            for (Result<FloatType> fill : made.get(plane)) {
                edit.willChange(plane, Regions.bounds(fill.sourceMap().region()));
            }
            write(made.get(plane), Planes.one(image, plane).channels());
        }
        record.attachTo(image);
        if (!record.isEmpty()) {
            edit.finish(job);
        }
        return image;
    }

    public ImagePlus intoFile(Consumer<ImagePlus> declare, Path file) {
        if (planes == 1) {
            ImagePlus copy = intoCopy(declare);
            ImageFormat.TIFF.write(copy, file);
            return copy;
        }
        return StreamedCopy.write(image, file, declare, (channels, plane) -> write(fill(plane), channels));
    }

    private List<Result<FloatType>> fill(int plane) {
        List<Result<FloatType>> made = ready.isEmpty()
                ? filler.next(job.part((double) plane / planes, (plane + 1.0) / planes))
                : ready.remove();
        observers.forEach(observer -> observer.accept(made, plane));
        return made;
    }

    private static void write(List<Result<FloatType>> results, Channels<FloatType> plane) {
        results.forEach(result -> result.writeTo(plane));
    }
}
