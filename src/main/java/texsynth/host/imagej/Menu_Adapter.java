package texsynth.host.imagej;

import ij.plugin.PlugIn;
import texsynth.host.options.Entry;

/**
 * What every line of plugins.config points at, with a command's class as the argument. Without the underscore in this
 * name, ImageJ would say nothing when a library is missing.
 */
public final class Menu_Adapter implements PlugIn {
    @Override
    public void run(String commandClass) {
        for (Entry entry : Entry.all()) {
            if (entry.type().getName().equals(commandClass)) {
                new MenuRun(entry).run();
                return;
            }
        }
        throw new IllegalArgumentException("No such command: " + commandClass);
    }
}
