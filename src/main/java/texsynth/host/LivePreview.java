package texsynth.host;

import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import texsynth.command.Previewable;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Watcher;

/**
 * Computes a dialog's preview in the background, and draws it on the image's canvas. The image itself is never touched,
 * so closing leaves no trace.
 */
final class LivePreview implements AutoCloseable {
    private final ImageCanvas canvas;
    private final Overlay before;
    private final Consumer<String> status;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    /** Counts the changes; a computation stops once it is no longer the latest. */
    private final AtomicInteger latest = new AtomicInteger();

    /** @param status is told, in a few words, how things stand */
    LivePreview(ImageCanvas canvas, Consumer<String> status) {
        this.canvas = canvas;
        this.before = canvas.getShowAllList();
        this.status = status;
    }

    /** @param command may refuse, as when a field is half typed */
    void show(Supplier<Previewable> command) {
        int turn = hide();
        status.accept("Working...");
        worker.execute(() -> compute(command, turn));
    }

    synchronized int hide() {
        draw(before);
        status.accept("");
        return latest.incrementAndGet();
    }

    /** Waits for the computation to stop, because it reads the image. */
    @Override
    public void close() {
        hide();
        worker.shutdown();
        try {
            worker.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void compute(Supplier<Previewable> command, int turn) {
        AtomicReference<String> lastNote = new AtomicReference<>("");
        Job job = Job.watchedBy(new Watcher() {
            @Override
            public void note(String message) {
                // The dialog has room for one sentence.
                lastNote.set(message.replaceFirst("(?<=\\.) [A-Z].*", ""));
            }

            @Override
            public boolean isCancelled() {
                return latest.get() != turn;
            }
        });
        try {
            job.checkCancelled();
            Overlay overlay = command.get().preview(job);
            finish(turn, overlay, overlay.size() == 0 ? "Nothing to show on this plane." : lastNote.get());
        } catch (Refusal | Cancelled stopped) {
            finish(turn, before, stopped.getMessage());
        } catch (OutOfMemoryError e) {
            finish(turn, before, Memory.exhausted().getMessage());
        }
    }

    private synchronized void finish(int turn, Overlay overlay, String message) {
        if (latest.get() == turn) {
            draw(overlay);
            status.accept(message);
        }
    }

    private void draw(Overlay overlay) {
        canvas.setShowAllList(overlay);
        canvas.repaint();
    }
}
