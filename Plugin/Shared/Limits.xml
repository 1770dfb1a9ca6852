      <IntVectorProperty name="TargetNumberOfTriangles" label="Target Number Of Triangles"
                         command="SetTargetNumberOfTriangles" number_of_elements="1"
                         default_values="0">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          Scale the metric so that it asks for this many triangles, as far as the other limits
          allow. 0 leaves its scale alone.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="MinimumEdgeLength" label="Minimum Edge Length"
                            command="SetMinimumEdgeLength" number_of_elements="1"
                            default_values="0" panel_visibility="@limits_visibility@">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The shortest edge that the metric may ask for. @unset_length@
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="MaximumEdgeLength" label="Maximum Edge Length"
                            command="SetMaximumEdgeLength" number_of_elements="1"
                            default_values="0" panel_visibility="@limits_visibility@">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The longest edge that the metric may ask for. @unset_length@
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="MaximumAnisotropy" label="Maximum Anisotropy"
                            command="SetMaximumAnisotropy" number_of_elements="1"
                            default_values="@default_anisotropy@" panel_visibility="@limits_visibility@">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The greatest ratio of the long size to the short one at a point; the long one is reduced.
          0 sets no limit.
        </Documentation>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="Gradation" label="Gradation"
                            command="SetGradation" number_of_elements="1"
                            default_values="@default_gradation@" panel_visibility="@limits_visibility@">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The greatest ratio between the sizes of neighbouring edges, such as 1.3; the larger ones
          are reduced. 0 sets no limit.
        </Documentation>
      </DoubleVectorProperty>

      <PropertyGroup label="Limits on the Metric">
        <Property name="TargetNumberOfTriangles"/>
        <Property name="MinimumEdgeLength"/>
        <Property name="MaximumEdgeLength"/>
        <Property name="MaximumAnisotropy"/>
        <Property name="Gradation"/>
      </PropertyGroup>
