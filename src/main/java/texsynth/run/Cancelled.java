package texsynth.run;

/** Unwinds a job that its {@link Watcher} has stopped. */
public final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Cancelled() {
        super("Cancelled.");
    }
}
