package texsynth.option;

import java.util.regex.Pattern;

/** How ImageJ's macro options hold text: bare, in [brackets] that may nest, or in 'quotes' where two stand for one. */
public final class MacroText {
    private static final Pattern PLAIN = Pattern.compile("[^\\s\\[\\]'&][^\\s\\[\\]]*");

    private MacroText() {}

    /** One {@code key=value} that reads back as the same value, whatever it holds. */
    public static String option(String key, String value) {
        if (PLAIN.matcher(value).matches()) {
            return key + "=" + value;
        }
        String bracketed = "[" + value + "]";
        boolean balanced = closingBracket(bracketed, 0) == bracketed.length() - 1;
        return key + "=" + (balanced ? bracketed : "'" + value.replace("'", "''") + "'");
    }

    /** Where the bracket that opens at a place is closed, or -1. */
    public static int closingBracket(String text, int opening) {
        for (int i = opening, depth = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }
}
