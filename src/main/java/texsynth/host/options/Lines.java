package texsynth.host.options;

/** Breaks text into lines for a dialog or a terminal. */
public final class Lines {
    private static final int LONGEST_NAME = 36;

    private Lines() {}

    /** Leaves out the middle of a name that would make a dialog too wide. */
    public static String shorten(String name) {
        return name.length() <= LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME / 2) + "..." + name.substring(name.length() - LONGEST_NAME / 2 + 3);
    }

    /** Puts the separator in place of spaces, so that no line is longer than the width unless a word is. */
    public static String wrap(String text, int width, String separator) {
        StringBuilder wrapped = new StringBuilder();
        int length = 0;
        for (String word : text.split(" ")) {
            boolean breaks = length > 0 && length + 1 + word.length() > width;
            wrapped.append(length == 0 ? "" : breaks ? separator : " ").append(word);
            length = (length == 0 || breaks ? 0 : length + 1) + word.length();
        }
        return wrapped.toString();
    }
}
