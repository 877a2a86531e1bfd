package org.wayout.trial;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.activation.DataHandler;
import javax.activation.FileDataSource;
import org.bimserver.BimServer;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.bimserver.shared.interfaces.SettingsInterface;
import org.bimserver.webservices.ServiceMap;

/** Does what an administrator does to a new server. */
final class Administrator {
  private final ServiceMap api;

  private Administrator(ServiceMap api) {
    this.api = api;
  }

  static Administrator setUp(BimServer server, String url, String user, String password)
      throws ServiceException {
    ServiceMap visitor = server.getServiceFactory().get(AccessMethod.INTERNAL);
    visitor.getAdminInterface().setup(url, "wayout trial", "", "", "Administrator", user, password);
    String token = visitor.getAuthInterface().login(user, password);
    ServiceMap api = server.getServiceFactory().get(token, AccessMethod.INTERNAL);
    SettingsInterface settings = api.getSettingsInterface();
    // Meshing would need a render engine, which wayout does not.
    settings.setGenerateGeometryOnCheckin(false);
    settings.setSendConfirmationEmailAfterRegistration(false);
    settings.setServiceRepositoryUrl(url);
    return new Administrator(api);
  }

  /** A copy of a bundle whose POM gives the server nothing to download. */
  static Path withoutDependencies(Path bundle, Path folder) throws IOException {
    Path copy = Files.copy(bundle, folder.resolve(bundle.getFileName()));
    try (FileSystem jar = FileSystems.newFileSystem(copy);
        Stream<Path> entries = Files.walk(jar.getPath("META-INF/maven"))) {
      for (Path pom : entries.filter(entry -> entry.endsWith("pom.xml")).toList()) {
        Files.writeString(
            pom,
            Files.readString(pom).replaceAll("(?s)<(dependencies|repositories)>.*?</\\1>", ""));
      }
    }
    return copy;
  }

  void install(Path bundle) throws ServiceException {
    api.getPluginInterface().installPluginBundleFromFile(data(bundle), true, true);
  }

  /** Adds an IFC4 project with wayout's service, and checks a model in. */
  void addProject(String name, Path model) throws ServiceException, IOException {
    ServiceInterface projects = api.getServiceInterface();
    long project = projects.addProject(name, "ifc4").getOid();
    long wayout =
        api.getPluginInterface().getAllInternalServices(true).stream()
            .filter(service -> service.getName().equals("wayout"))
            .findFirst()
            .orElseThrow()
            .getOid();
    SService service = new SService();
    service.setName("wayout");
    service.setServiceIdentifier(Long.toString(wayout));
    service.setNotificationProtocol(SAccessMethod.INTERNAL);
    service.setTrigger(STrigger.NEW_REVISION);
    service.setReadRevision(true);
    service.setWriteRevisionId(project);
    projects.addLocalServiceToProject(project, service, wayout);

    SLongCheckinActionState state =
        projects.checkinSync(
            project,
            "The sample",
            projects.getSuggestedDeserializerForExtension("ifc", project).getOid(),
            Files.size(model),
            String.valueOf(model.getFileName()),
            data(model),
            false);
    if (projects.getProjectByPoid(project).getLastRevisionId() == -1) {
      throw new IOException(model + " could not be checked in: " + state.getErrors());
    }
  }

  private static DataHandler data(Path file) {
    return new DataHandler(new FileDataSource(file.toFile()));
  }
}
