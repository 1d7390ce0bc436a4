package gr1.ui.startup;

import gr1.ui.build.ServiceWiring;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Files are checked for as long as the bundle is active. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    ServiceWiring.start();
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    ServiceWiring.stop();
  }
}
