package texsynth.host.brush;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import texsynth.bridge.UndoHistory;
import texsynth.command.ImageCommand;
import texsynth.command.RepairCommand;
import texsynth.host.imagej.Recording;
import texsynth.host.options.Entry;
import texsynth.host.options.Lines;
import texsynth.host.options.OptionParser;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Watcher;

/** Repairs the healing brush's strokes in the background, in the order in which they were painted. */
final class StrokeQueue {
    private static final String TITLE = "Healing Brush";
    private static final int LOCK_POLL_MILLIS = 50;

    /** The stroke that is being repaired, then those that wait. */
    final List<BrushStroke> pending = new CopyOnWriteArrayList<>();

    private final Entry repair = Entry.of(RepairCommand.class);
    private final Executor worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, TITLE);
        thread.setDaemon(true);
        return thread;
    });

    StrokeQueue() {
        UndoHistory.queueBehind((image, undo) -> {
            boolean isBusy = pending.stream().anyMatch(stroke -> stroke.image == image);
            if (isBusy) {
                worker.execute(undo);
            }
            return isBusy;
        });
    }

    /** @param afterwards is given the image once the stroke has left the queue */
    void add(BrushStroke stroke, Consumer<ImagePlus> afterwards) {
        if (pending.isEmpty()) {
            IJ.resetEscape();
        }
        pending.add(stroke);
        worker.execute(() -> {
            String complaint = heal(stroke);
            pending.remove(stroke);
            afterwards.accept(stroke.image);
            IJ.showProgress(1.0);
            if (complaint != null) {
                IJ.error(TITLE, Lines.wrap(complaint, 80, "\n"));
            }
        });
    }

    /** Returns why the stroke was refused, or null. */
    private String heal(BrushStroke stroke) {
        if (stroke.image.getStack().isVirtual()) {
            return "A virtual stack cannot be painted on. Make a copy with Image > Duplicate, and paint on that.";
        }
        Job job = Job.watchedBy(new StatusOnly(stroke.image)).withThreads(Prefs.getThreads());
        try {
            ImageCommand command = (ImageCommand) new OptionParser(repair, none -> null).parse(stroke.arguments());
            command.setImage(stroke.image);
            command.setRois(stroke.centerLine());
            command.setJob(job);
            runLocked(command, stroke.image, job);
            stroke.image.updateAndDraw();
            record(stroke);
            IJ.showStatus("Healed with invented pixels; Edit > Undo takes it back");
        } catch (Cancelled cancelled) {
            IJ.showStatus(TITLE + " was stopped");
        } catch (Refusal refusal) {
            return refusal.getMessage();
        } catch (RuntimeException e) {
            // Closing an image takes its pixels from under the repair.
            if (stroke.image.getWindow() != null) {
                IJ.handleException(e);
            }
        }
        return null;
    }

    private static void runLocked(ImageCommand command, ImagePlus image, Job job) {
        job.checkCancelled();
        while (!image.lockSilently()) {
            IJ.wait(LOCK_POLL_MILLIS);
            job.checkCancelled();
        }
        try {
            IJ.showStatus("Healing... (Esc stops it)");
            command.run();
        } finally {
            image.unlock();
        }
    }

    private void record(BrushStroke stroke) {
        if (Recorder.record) {
            Recording language = Recording.current();
            // The user may have turned to another image while the stroke waited.
            ImagePlus front = WindowManager.getCurrentImage();
            boolean isBehind = front != null && front != stroke.image;
            Recorder.recordString((isBehind ? language.select(stroke.image.getTitle()) : "")
                    + (stroke.image.getStackSize() > 1 ? language.slice(stroke.slice) : "")
                    + language.polyline(stroke.path())
                    + language.command(repair.label(), stroke.arguments(), true, false)
                    + language.command("Select None", Collections.emptyList(), true, false)
                    + (isBehind ? language.select(front.getTitle()) : ""));
        }
    }

    /** Drops the notes, since a Log window would open over the user's work. The record has the facts. */
    private static final class StatusOnly implements Watcher {
        private final ImagePlus image;

        StatusOnly(ImagePlus image) {
            this.image = image;
        }

        @Override
        public void progress(double done) {
            IJ.showProgress(done);
        }

        @Override
        public boolean isCancelled() {
            return IJ.escapePressed() || image.getWindow() == null;
        }
    }
}
