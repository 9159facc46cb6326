package texsynth.run;

/** Follows a job, and can stop it. Any of the job's threads may call these methods, often. */
public interface Watcher {
    /** Reports the share of the work that is done, from 0 to 1. */
    default void progress(double done) {}

    /** Reports that work on one of several items, such as the files of a folder, has begun. They count from 1. */
    default void item(int number, int count, String name) {}

    /** Reports a choice or a doubt that the user should know of, as one sentence. */
    default void note(String message) {}

    default boolean isCancelled() {
        return false;
    }
}
