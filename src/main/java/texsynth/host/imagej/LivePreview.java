package texsynth.host.imagej;

import ij.CommandListener;
import ij.Executer;
import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import texsynth.command.BaseCommand;
import texsynth.command.ImageCommand;
import texsynth.command.Previewable;
import texsynth.command.options.OpenRois;
import texsynth.host.options.Argument;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Watcher;

/**
 * Computes a dialog's preview in the background, and draws it on the image's canvas. The pixels are never touched, and
 * closing leaves no trace.
 */
final class LivePreview implements AutoCloseable {
    private final ImagePlus image;
    private final Function<List<Argument>, BaseCommand> commands;
    private final Consumer<String> status;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    /** Counts the changes; a computation stops once it is no longer the latest. */
    private final AtomicInteger latest = new AtomicInteger();

    /** Counts the changes to the image's pixels or contrast. */
    private final AtomicInteger changes = new AtomicInteger();

    private final Listener listener = new Listener();

    /** All that the latest computation depends on; null if there is none. */
    private List<Object> state;
    /** A selection that is off the image for now, because it would cover the preview. */
    private Roi hiddenSelection;

    /** @param status is told, in a few words, how things stand */
    LivePreview(ImagePlus image, Function<List<Argument>, BaseCommand> commands, Consumer<String> status) {
        this.image = image;
        this.commands = commands;
        this.status = status;
        ImagePlus.addImageListener(listener);
        Executer.addCommandListener(listener);
    }

    /**
     * Starts again if the options, the plane, the selection or the image have changed.
     *
     * @param arguments null to show nothing
     */
    synchronized void update(List<Argument> arguments) {
        hiddenSelection = image.getRoi() == null ? hiddenSelection : null;
        Roi selection = hiddenSelection != null ? hiddenSelection : image.getRoi();
        boolean isBeingDrawn = selection != null && selection.getState() != Roi.NORMAL;
        List<Object> now = arguments == null || isBeingDrawn || worker.isShutdown()
                ? null
                : Arrays.asList(
                        arguments, image.getCurrentSlice(), changes.get(), OpenRois.names(image), shapeOf(selection));
        if (now == null ? state == null : now.equals(state)) {
            return;
        }
        state = now;
        int turn = latest.incrementAndGet();
        CanvasLayers.draw(image, this);
        restoreSelection();
        status.accept(now == null ? "" : "Working...");
        if (now != null) {
            Roi frozen = selection == null ? null : (Roi) selection.clone();
            worker.execute(() -> compute(arguments, frozen, turn));
        }
    }

    private static List<Object> shapeOf(Roi roi) {
        if (roi == null) {
            return null;
        }
        Rectangle2D bounds = roi.getFloatBounds();
        return Arrays.asList(
                System.identityHashCode(roi), bounds, roi.getStrokeWidth(), roi.isLine() ? roi.getLength() : 0);
    }

    /** Waits for the computation to end, because it reads the image and holds memory that the command may need. */
    @Override
    public void close() {
        ImagePlus.removeImageListener(listener);
        Executer.removeCommandListener(listener);
        synchronized (this) {
            worker.shutdown();
            update(null);
        }
        try {
            worker.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void compute(List<Argument> arguments, Roi selection, int turn) {
        Progress progress = new Progress(turn);
        Job job = Job.watchedBy(progress);
        try {
            job.checkCancelled();
            BaseCommand command = commands.apply(arguments);
            ((ImageCommand) command).setSelection(selection);
            Overlay overlay = ((Previewable) command).preview(job);
            finish(turn, overlay, overlay.size() == 0 ? "Nothing to show on this plane." : progress.lastNote);
        } catch (Refusal | Cancelled stopped) {
            finish(turn, new Overlay(), stopped.getMessage());
        } catch (OutOfMemoryError e) {
            finish(turn, new Overlay(), Memory.exhausted().getMessage());
        } catch (RuntimeException e) {
            // An image that is closed, cropped or converted meanwhile is pulled from under the computation.
            finish(turn, new Overlay(), "The preview failed: " + e);
        }
    }

    private synchronized void finish(int turn, Overlay overlay, String message) {
        if (latest.get() != turn) {
            return;
        }
        Roi selection = image.getRoi();
        boolean isWide = selection != null && (selection.getStrokeWidth() > 1 || selection.getFillColor() != null);
        if (overlay.size() > 0 && isWide && selection.getState() == Roi.NORMAL) {
            hiddenSelection = selection;
            image.deleteRoi();
        }
        CanvasLayers.draw(image, this, overlay.toArray());
        status.accept(message);
    }

    private void restoreSelection() {
        if (hiddenSelection != null && image.getWindow() != null) {
            image.setRoi(hiddenSelection);
        }
        hiddenSelection = null;
    }

    /** Follows what the user does in ImageJ meanwhile. */
    private final class Listener implements ImageListener, CommandListener {
        @Override
        public void imageUpdated(ImagePlus updated) {
            if (updated == image) {
                changes.incrementAndGet();
            }
        }

        /** A command must find the selection that the user drew. Those for zooming and scrolling end in their key. */
        @Override
        public String commandExecuting(String command) {
            if (!command.matches(".*\\[.]")) {
                update(null);
            }
            return command;
        }

        @Override
        public void imageOpened(ImagePlus opened) {}

        @Override
        public void imageClosed(ImagePlus closed) {}
    }

    /** Follows one computation. */
    private final class Progress implements Watcher {
        private final int turn;
        private final AtomicInteger shownTenths = new AtomicInteger();
        private volatile String lastNote = "";

        Progress(int turn) {
            this.turn = turn;
        }

        @Override
        public void progress(double done) {
            int tenths = (int) (10 * done);
            if (tenths > shownTenths.getAndAccumulate(tenths, Math::max) && !isCancelled()) {
                status.accept("Working... " + 10 * tenths + "%");
            }
        }

        @Override
        public void note(String message) {
            // The dialog has room for one sentence.
            lastNote = message.replaceFirst("(?<=\\.) [A-Z].*", "");
        }

        @Override
        public boolean isCancelled() {
            return latest.get() != turn;
        }
    }
}
