      <DoubleVectorProperty name="TargetEdgeLength" label="Target Edge Length"
                            command="SetTargetEdgeLength" number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The edge length where nothing asks for less. 0 is @kept_boundary@what covers the surface
          with about 5,000 triangles.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="MaximumNormalAngle" label="Maximum Normal Angle"
                            command="SetMaximumNormalAngle" number_of_elements="1" default_values="20">
        <DoubleRangeDomain name="range" min="0" max="90"/>
        <Documentation>
          How far, in degrees, the normal may turn over the length of an edge. 0 turns curvature
          refinement off.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="MinimumEdgeLength" label="Minimum Edge Length"
                            command="SetMinimumEdgeLength" number_of_elements="1" default_values="0"
                            panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          Curvature asks for no shorter edges. 0 is 1/32 of the Target Edge Length, and at most
          1/1280 of the model's diagonal.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="Gradation" label="Gradation" command="SetGradation"
                            number_of_elements="1" default_values="1.25" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="1.01" max="3"/>
        <Documentation>The greatest ratio between the sizes of neighbours.</Documentation>
      </DoubleVectorProperty>

      <PropertyGroup label="Size">
        <Property name="TargetEdgeLength"/>
        <Property name="MaximumNormalAngle"/>
        <Property name="MinimumEdgeLength"/>
        <Property name="Gradation"/>
      </PropertyGroup>

