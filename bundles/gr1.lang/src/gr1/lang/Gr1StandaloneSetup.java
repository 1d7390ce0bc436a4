package gr1.lang;

/** Registers the language with EMF, so that any resource set loads .gr1 and .spectra files. */
public class Gr1StandaloneSetup extends Gr1StandaloneSetupGenerated {
  public static void doSetup() {
    new Gr1StandaloneSetup().createInjectorAndDoEMFRegistration();
  }
}
