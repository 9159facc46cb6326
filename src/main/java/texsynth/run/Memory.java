package texsynth.run;

/** Refuses jobs that cannot fit, before they allocate. */
public final class Memory {
    /** The longest array that every JVM can allocate. */
    public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    private static final String MORE_MEMORY =
            "give Java more memory (Edit > Options > Memory & Threads in ImageJ, or java -Xmx)";
    private static final double MEGABYTE = 1 << 20;
    /** The collector needs room to work in. */
    private static final double USABLE_SHARE = 0.9;

    private Memory() {}

    /**
     * @param what starts the message, such as "A 9000 x 9000 result"
     * @param remedy how to need less, such as "Ask for a smaller result"
     */
    public static void require(double bytes, String what, String remedy) {
        if (bytes > available() && bytes < Runtime.getRuntime().maxMemory()) {
            System.gc();
        }
        if (bytes > available()) {
            throw Refusal.forMemory(
                    what + " needs about " + megabytes(bytes) + " of memory, and " + megabytes(available())
                            + " is free",
                    remedy + ", or " + MORE_MEMORY);
        }
    }

    /** What to tell the user when an estimate was too low. */
    public static Refusal exhausted() {
        return Refusal.forMemory("Java ran out of memory", "Work on a smaller image, or " + MORE_MEMORY);
    }

    public static double available() {
        Runtime runtime = Runtime.getRuntime();
        return USABLE_SHARE * (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory());
    }

    private static String megabytes(double bytes) {
        return (long) Math.ceil(bytes / MEGABYTE) + " MB";
    }
}
