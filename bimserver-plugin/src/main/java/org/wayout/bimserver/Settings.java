package org.wayout.bimserver;

import java.util.List;
import java.util.Objects;
import org.bimserver.models.store.BooleanType;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ParameterDefinition;
import org.bimserver.models.store.PrimitiveDefinition;
import org.bimserver.models.store.PrimitiveEnum;
import org.bimserver.models.store.StoreFactory;
import org.bimserver.models.store.StringType;
import org.bimserver.plugins.PluginConfiguration;

/** What a user sets for the service. None is a path, so none can read the server's files. */
record Settings(String horizon, String code, String scenario, boolean checkIn) {
  private static final String DEFAULT_CODE = "ibc-2024";

  static Settings of(PluginConfiguration values) {
    return new Settings(
        Objects.toString(values.get("horizon"), ""),
        Objects.toString(values.get("code"), DEFAULT_CODE),
        Objects.toString(values.get("scenario"), ""),
        Boolean.TRUE.equals(values.get("checkIn")));
  }

  static ObjectDefinition definition() {
    BooleanType no = StoreFactory.eINSTANCE.createBooleanType();
    no.setValue(false);
    ObjectDefinition definition = StoreFactory.eINSTANCE.createObjectDefinition();
    definition
        .getParameters()
        .addAll(
            List.of(
                text(
                    "horizon",
                    "Horizon",
                    "",
                    "Such as 300s or 5min. Empty: the scenario's, or else the clearance time."),
                text(
                    "code",
                    "Code",
                    DEFAULT_CODE,
                    "ibc-2024, adb-2, mbo, or the text of a code file. Empty: no review."),
                text(
                    "scenario",
                    "Scenario",
                    "",
                    "The text of a scenario file, such as {closed: [Stair B]}."),
                parameter(
                    "checkIn",
                    "Check in",
                    PrimitiveEnum.BOOLEAN,
                    no,
                    "Check the annotated model in as a new revision.")));
    return definition;
  }

  private static ParameterDefinition text(String key, String name, String preset, String help) {
    StringType value = StoreFactory.eINSTANCE.createStringType();
    value.setValue(preset);
    return parameter(key, name, PrimitiveEnum.STRING, value, help);
  }

  private static ParameterDefinition parameter(
      String key,
      String name,
      PrimitiveEnum kind,
      org.bimserver.models.store.Type preset,
      String help) {
    PrimitiveDefinition type = StoreFactory.eINSTANCE.createPrimitiveDefinition();
    type.setType(kind);
    ParameterDefinition parameter = StoreFactory.eINSTANCE.createParameterDefinition();
    parameter.setIdentifier(key);
    parameter.setName(name);
    parameter.setDescription(help);
    parameter.setType(type);
    parameter.setDefaultValue(preset);
    return parameter;
  }
}
