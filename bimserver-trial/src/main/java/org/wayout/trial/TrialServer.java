package org.wayout.trial;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.bimserver.BimServer;
import org.bimserver.BimServerConfig;
import org.bimserver.EmbeddedWebServer;
import org.bimserver.Environment;
import org.bimserver.resources.JarResourceFetcher;
import org.eclipse.jetty.server.ServerConnector;

/**
 * Starts an empty BIMserver in a temporary folder, installs the plug-in, checks the school in, and
 * runs until it is ended. The arguments are wayout's source folder and a port, or 0 for a free one.
 * With {@code -Dtrial.child=true} it also ends when its standard input does.
 */
public final class TrialServer {
  private static final String USER = "admin@example.org";

  private TrialServer() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("wayout-bimserver-");
    isolate(folder);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    try {
      if (args.length != 2 || !args[1].matches("\\d{1,5}") || Integer.parseInt(args[1]) > 65_535) {
        throw new IOException("Give a port from 1 to 65535, or 0 for a free one.");
      }
      run(Path.of(args[0]), Integer.parseInt(args[1]), folder);
    } catch (IOException e) {
      System.err.println("BIMserver did not start: " + e.getMessage());
      System.exit(2);
    } catch (Exception | LinkageError e) {
      e.printStackTrace();
      System.exit(3);
    }
    if (Boolean.getBoolean("trial.child")) {
      System.in.transferTo(OutputStream.nullOutputStream());
      System.exit(0);
    }
  }

  /** No name but localhost resolves, and the user's Maven settings and repository are not seen. */
  private static void isolate(Path folder) throws IOException {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
    System.setProperty("jdk.net.hosts.file", hosts.toString());
    System.setProperty("java.net.preferIPv4Stack", "true");
    System.setProperty("user.home", folder.toString());
    System.setProperty("trial.folder", folder.toString());
    System.setProperty("java.awt.headless", "true");
    System.setProperty("org.apache.cxf.Logger", "org.apache.cxf.common.logging.Slf4jLogger");
  }

  private static void run(Path sources, int port, Path folder) throws Exception {
    BimServerConfig config = new BimServerConfig();
    config.setHomeDir(folder.resolve("home"));
    config.setResourceFetcher(new JarResourceFetcher(folder));
    config.setEnvironment(Environment.JAR);
    config.setClassPath(System.getProperty("java.class.path"));
    config.setStartEmbeddedWebServer(true);
    config.setPort(port);
    BimServer server = new BimServer(config);
    EmbeddedWebServer web =
        new EmbeddedWebServer(
            server, Files.createDirectory(folder.resolve("www")).toString(), false);
    ServerConnector connector = (ServerConnector) web.getContext().getServer().getConnectors()[0];
    connector.setHost(InetAddress.getLoopbackAddress().getHostAddress());
    try {
      connector.open();
    } catch (IOException e) {
      throw new IOException(
          "port " + port + " cannot be used. Give another, or 0 for a free one.", e);
    }
    server.setEmbeddedWebServer(web);
    server.start();

    String url = "http://" + connector.getHost() + ":" + connector.getLocalPort();
    String password = UUID.randomUUID().toString();
    Administrator admin = Administrator.setUp(server, url, USER, password);
    admin.install(
        Administrator.withoutDependencies(
            sources.resolve("bimserver-trial/target/ifcplugins.jar"), folder));
    admin.install(sources.resolve("bimserver-plugin/target/wayout-bimserver.jar"));
    admin.addProject("School", sources.resolve("samples/school.ifc"));

    // The temporary folder is its owner's alone.
    Path credentials =
        Files.writeString(
            folder.resolve("credentials"),
            "export BIMSERVER_USER=" + USER + "\nexport BIMSERVER_PASSWORD=" + password + "\n");
    System.out.printf(
        """
        BIMserver is running at %1$s. Ctrl-C ends it and deletes its data.
        Its log is %2$s. In another terminal:

          . '%3$s'
          ./wayout projects %1$s
          ./wayout plan 'bimserver:%1$s#School' --publish
        """,
        url, folder.resolve("server.log"), credentials);
  }

  private static void delete(java.io.File file) {
    java.io.File[] children = file.listFiles();
    if (children != null) {
      Stream.of(children).forEach(TrialServer::delete);
    }
    file.delete();
  }
}
