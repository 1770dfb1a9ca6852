      <Hints>
        <ShowInMenu category="SurfAdapt"/>
      </Hints>
