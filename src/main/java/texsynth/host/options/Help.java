package texsynth.host.options;

import java.util.StringJoiner;
import texsynth.command.Option;

/** A command's help, written from its declaration. */
public final class Help {
    private Help() {}

    public static String html(Entry entry) {
        StringBuilder html = new StringBuilder("<html><body style='width: 460px'><h2>" + entry.title() + "</h2><p>");
        html.append(escaped(entry.description())).append("</p><dl>");
        for (Option option : entry.options()) {
            html.append("<dt><b>" + escaped(option.label()) + "</b> <code>" + option.key() + "</code></dt>");
            html.append("<dd>" + escaped(describe(option)) + "</dd>");
        }
        return html + "</dl><p>Press Esc to stop a running command.</p></body></html>";
    }

    public static String describe(Option option) {
        StringJoiner choices = new StringJoiner(", ", " One of: ", ".").setEmptyValue("");
        for (String choice : option.choices()) {
            choices.add(option.explain(choice));
        }
        return option.description() + choices;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
