package texsynth.host.options;

import texsynth.command.Option;

/** Writes the command reference from the commands' annotations. */
final class Reference {
    static final String MARK = "<!-- Generated from the annotations: mvn test -Dtest=EntryTest -Ddocs.update -->";

    private Reference() {}

    static String markdown() {
        StringBuilder page = new StringBuilder(MARK + "\n");
        for (Entry entry : Entry.all()) {
            page.append("\n## %s\n\n%s\n\nMenu: *%s*.%s\n"
                    .formatted(
                            entry.title(),
                            entry.description(),
                            entry.menuPath().replace(">", " > "),
                            entry.verb().isEmpty() ? "" : " Verb: `" + entry.verb() + "`."));
            if (!entry.options().isEmpty()) {
                page.append("\n| Key | Default | In the dialog | Meaning |\n| --- | --- | --- | --- |\n");
            }
            for (Option option : entry.options()) {
                page.append("| `%s` | %s | %s | %s |\n"
                        .formatted(option.key(), option.text(entry.create()), option.label(), Help.describe(option)));
            }
        }
        return page.toString();
    }
}
