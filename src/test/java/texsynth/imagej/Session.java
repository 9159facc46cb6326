package texsynth.imagej;

import ij.plugin.frame.Recorder;
import java.util.LinkedHashMap;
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

    public static void main(String[] args) {
        new ij.ImageJ(null, ij.ImageJ.EMBEDDED);
        new Recorder();
        Map<String, Check> checks = new LinkedHashMap<>();
        MenuChecks.addTo(checks);
        HostChecks.addTo(checks);
        MacroChecks.addTo(checks);
        checks.keySet().removeIf(name -> args.length > 0 && !name.contains(args[0]));
        checks.forEach((name, check) -> {
            String verdict = PASSED;
            try {
                Desktop.tidy();
                check.run();
            } catch (Exception | AssertionError e) {
                e.printStackTrace();
                verdict = e.toString().replaceAll("\\s+", " ");
            }
            System.out.println(VERDICT + name + "\t" + verdict);
        });
        Runtime.getRuntime().halt(0);
    }
}
