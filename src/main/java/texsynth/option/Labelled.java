package texsynth.option;

/** A constant of an enum that fills a dialog's list. Users write its name in lower case, with hyphens. */
public interface Labelled {
    /** A few words on what it means. */
    String meaning();
}
