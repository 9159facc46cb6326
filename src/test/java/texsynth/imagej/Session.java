package texsynth.imagej;

import ij.plugin.frame.Recorder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Starts the packaged ImageJ and runs the checks in it, printing one verdict for each. The plugin is not on this JVM's
 * class path: ImageJ must find it in its folders.
 */
public final class Session {
    static final String VERDICT = "verdict\t";
    static final String PASSED = "passed";

    /** Something to try in ImageJ. */
    interface Check {
        void run() throws Exception;
    }

    private Session() {}

    public static void main(String[] args) throws Exception {
        new ij.ImageJ(null, ij.ImageJ.EMBEDDED);
        new Recorder();
        Mishaps.watch();
        Map<String, Check> checks = new LinkedHashMap<>();
        MenuChecks.addTo(checks);
        HostChecks.addTo(checks);
        MacroChecks.addTo(checks);
        DialogChecks.addTo(checks);
        RecorderChecks.addTo(checks);
        BrushChecks.addTo(checks);
        FolderChecks.addTo(checks);
        checks.keySet().removeIf(name -> args.length > 0 && !name.contains(args[0]));
        for (Map.Entry<String, Check> check : checks.entrySet()) {
            List<String> faults = new ArrayList<>();
            try {
                Desktop.tidy();
                check.getValue().run();
            } catch (Exception | AssertionError e) {
                e.printStackTrace(System.out);
                faults.add(e.toString());
            }
            faults.addAll(Mishaps.take());
            String verdict = faults.isEmpty() ? PASSED : faults.toString().replaceAll("\\s+", " ");
            System.out.println(VERDICT + check.getKey() + "\t" + verdict);
        }
        Runtime.getRuntime().halt(0);
    }
}
