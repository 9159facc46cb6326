package texsynth.host.options;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import texsynth.option.MacroText;
import texsynth.run.Refusal;

/**
 * The option string of a macro's {@code run} call, quoted as in {@link MacroText}. {@code key=&name} takes a variable.
 */
public final class MacroOptions {

    private final String text;
    private int at;

    private MacroOptions(String text) {
        this.text = text;
    }

    /** @param variables gives a macro variable's value, or null */
    public static List<Argument> parse(String text, UnaryOperator<String> variables) {
        MacroOptions scanner = new MacroOptions(text);
        List<Argument> arguments = new ArrayList<>();
        while (scanner.skipSpaces()) {
            String key = scanner.word(true);
            arguments.add(new Argument(key, scanner.take('=') ? scanner.value(key, variables) : null));
        }
        return arguments;
    }

    /** The string that {@link #parse} turns back into these arguments. */
    public static String format(List<Argument> arguments) {
        StringJoiner text = new StringJoiner(" ");
        for (Argument argument : arguments) {
            text.add(argument.value == null ? argument.key : MacroText.option(argument.key, argument.value));
        }
        return text.toString();
    }

    private String value(String key, UnaryOperator<String> variables) {
        if (text.startsWith("[", at)) {
            int start = at + 1;
            at = MacroText.closingBracket(text, at) + 1;
            if (at == 0) {
                throw unclosed(key);
            }
            return text.substring(start, at - 1);
        }
        if (take('\'')) {
            return restOfQuoted(key);
        }
        if (take('&')) {
            String name = word(false);
            String value = variables.apply(name);
            if (value == null) {
                throw new Refusal("The macro has no variable " + name + " for " + key, "Set it before this line");
            }
            return value;
        }
        return word(false);
    }

    private String restOfQuoted(String key) {
        StringBuilder value = new StringBuilder();
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\'' && !take('\'')) {
                return value.toString();
            }
            value.append(next);
        }
        throw unclosed(key);
    }

    private static Refusal unclosed(String key) {
        return new Refusal("The value of " + key + " is not closed", "End it with the matching ] or '");
    }

    private String word(boolean endsAtEquals) {
        int start = at;
        while (at < text.length() && !isSpace() && !(endsAtEquals && text.charAt(at) == '=')) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean skipSpaces() {
        while (at < text.length() && isSpace()) {
            at++;
        }
        return at < text.length();
    }

    private boolean isSpace() {
        return " \t\n\r".indexOf(text.charAt(at)) >= 0;
    }

    private boolean take(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }
}
