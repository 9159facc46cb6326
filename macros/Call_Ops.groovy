// Repairs an image's selection through the ImgLib2 operations.
import ij.IJ
import ij.gui.OvalRoi
import texsynth.ops.RepairSettings
import texsynth.ops.Repairs
import texsynth.script.Convert

imp = IJ.createImage("blot", "8-bit ramp", 200, 100, 1)
imp.getProcessor().noise(5)
imp.roi = new OvalRoi(30, 30, 40, 40)
imp.getProcessor().setValue(255)
imp.getProcessor().fill(imp.roi)

settings = new RepairSettings().seed(7)
made = Repairs.fill(Convert.channels(imp), Convert.region(imp, imp.roi), settings)
result = Convert.repaired(imp, made, settings)
result.show()
