package org.wayout.bimserver;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ServiceDescriptor;
import org.bimserver.plugins.PluginConfiguration;
import org.bimserver.plugins.services.AbstractService;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.wayout.importer.bimserver.RemoteModel;
import org.wayout.importer.bimserver.ServerUrl;
import org.wayout.importer.bimserver.Session;
import org.wayout.importer.bimserver.Workspace;

/** Plans and reviews each new revision of the projects that it is added to. */
public final class EvacuationService extends AbstractService {
  /** The server starts a thread for each revision. Taking turns leaves it memory and cores. */
  private final Lock turn = new ReentrantLock(true);

  @Override
  public ObjectDefinition getUserSettingsDefinition() {
    return Settings.definition();
  }

  @Override
  public ProgressType getProgressType() {
    return ProgressType.KNOWN;
  }

  @Override
  public void addRequiredRights(ServiceDescriptor service) {
    service.setWriteRevision(true);
  }

  @Override
  public void newRevision(
      RunningService running,
      BimServerClientInterface client,
      long projectOid,
      long revisionOid,
      String userToken,
      long serviceOid,
      SObjectType settings) {
    Session session =
        new Session(ServerUrl.parse(client.getBaseAddress()), Session.PATIENCE, line -> {})
            .useToken(client.getToken());
    RemoteModel model = RemoteModel.of(session, revisionOid);
    if (model.revision().isPlan()) {
      return;
    }
    turn.lock();
    try (Workspace workspace = new Workspace()) {
      new Job(model, workspace, Settings.of(new PluginConfiguration(settings)))
          .run(running::updateProgress);
    } finally {
      turn.unlock();
    }
  }
}
