package texsynth.run;

/** A job that cannot be done as asked. The message is one line for the user: the cause, then the remedy. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean forMemory;

    public Refusal(String cause, String remedy) {
        this(cause + ". " + remedy + ".", false);
    }

    static Refusal forMemory(String cause, String remedy) {
        return new Refusal(cause + ". " + remedy + ".", true);
    }

    private Refusal(String message, boolean forMemory) {
        super(message.replaceAll("\\R+", " "));
        this.forMemory = forMemory;
    }

    /** Whether the same job might succeed while less else is running. */
    public boolean isForMemory() {
        return forMemory;
    }

    /** The same refusal, saying which file or item it is about. */
    public Refusal about(String subject) {
        return getMessage().contains(subject) ? this : new Refusal(subject + ": " + getMessage(), forMemory);
    }

    /** The same refusal, with a name that the user knows in place of an internal one. */
    public Refusal replacing(String internal, String known) {
        return getMessage().contains(internal) ? new Refusal(getMessage().replace(internal, known), forMemory) : this;
    }

    /** Returns {@code value} if it lies from {@code min} to {@code max}. */
    public static int unlessInRange(String name, int value, int min, int max) {
        return (int) unlessInRange(name, (double) value, min, max);
    }

    /** Returns {@code value} if it lies from {@code min} to {@code max}; NaN never does. */
    public static double unlessInRange(String name, double value, double min, double max) {
        if (value >= min && value <= max) {
            return value;
        }
        String range =
                max >= Integer.MAX_VALUE ? "of at least " + plain(min) : "from " + plain(min) + " to " + plain(max);
        throw new Refusal(name + "=" + plain(value) + " is out of range", "Give a value " + range);
    }

    private static String plain(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
